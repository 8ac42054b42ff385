#include "support/chebpoly.h"

void
test_chebpoly_exact(arb_chebpoly_t res, flint_rand_t state, slong len, slong bits)
{
    const ulong signs = n_randint(state, 4), all_ones = n_randint(state, 4) == 0;
    const slong decay = n_randint(state, 2) ? 0 : test_randrange(state, 1, 2 * bits);
    const slong first = n_randint(state, 4) ? 0 : (slong) n_randint(state, len + 1) - 1;
    fmpz_t x;
    fmpz_init(x);
    arb_chebpoly_zero(res);
    arb_chebpoly_fit_length(res, len);
    for (slong k = FLINT_MAX(first, 0); k < len; k++)
    {
        fmpz_randbits(x, state, bits);
        if (all_ones)
        {
            fmpz_one(x);
            fmpz_mul_2exp(x, x, bits);
            fmpz_sub_ui(x, x, 1);
        }
        if (signs < 2)
            fmpz_abs(x, x);
        if (signs == 1 && k % 2)
            fmpz_neg(x, x);
        arb_set_fmpz(res->coeffs + k, x);
        arb_mul_2exp_si(res->coeffs + k, res->coeffs + k, -bits - decay * k / len);
    }
    _arb_chebpoly_set_length(res, len);
    _arb_chebpoly_normalise(res);
    fmpz_clear(x);
}

void
test_chebpoly_blur(arb_chebpoly_t f, flint_rand_t state, slong bits)
{
    const ulong kind = n_randint(state, 4);
    const slong only = (slong) n_randint(state, f->length + 1);
    for (slong k = 0; k < f->length; k++)
        if (kind == 1 || (kind == 2 && k == only) || (kind == 3 && n_randint(state, 2)))
            mag_set_ui_2exp_si(arb_radref(f->coeffs + k), 1023,
                               -bits - 10 - (kind == 3 ? test_randrange(state, 0, 40) : 0));
}

void
test_ball_edge(arb_t res, const arb_t x, int upper)
{
    (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(res), x, ARF_PREC_EXACT);
    mag_zero(arb_radref(res));
}

void
test_chebpoly_edge(arb_chebpoly_t res, flint_rand_t state, const arb_chebpoly_t f)
{
    const ulong side = n_randint(state, 3);
    arb_chebpoly_set(res, f);
    for (slong k = 0; k < f->length; k++)
        test_ball_edge(res->coeffs + k, f->coeffs + k,
                       (int) (side < 2 ? side : n_randint(state, 2)));
    _arb_chebpoly_normalise(res);
}

void
test_interval_point(arb_t res, flint_rand_t state, slong bits)
{
    const ulong kind = n_randint(state, 8);
    fmpz_t x;
    fmpz_init(x);
    fmpz_randbits(x, state, bits);
    fmpz_abs(x, x);
    arb_set_fmpz(res, x);
    arb_mul_2exp_si(res, res, -bits - (kind < 3 ? test_randrange(state, 0, bits) : 0));
    if (kind == 3)
        arb_set_ui(res, n_randint(state, 2));
    else if (kind % 2)
        arb_sub_ui(res, res, 1, ARF_PREC_EXACT);
    if (n_randint(state, 2))
        arb_neg(res, res);
    fmpz_clear(x);
}

void
test_chebpoly_value(arb_t res, const arb_chebpoly_t f, const arb_t t, slong prec)
{
    /* Powers of a point of the unit circle, where a ball's radius can double at each step: so keep
       midpoints, and allow for their drift at the end. */
    const slong wp = prec + 64;
    acb_t z, power;
    mag_t drift;
    acb_init(z);
    acb_init(power);
    mag_init(drift);
    arb_set(acb_realref(z), t);
    arb_mul(acb_imagref(z), t, t, ARF_PREC_EXACT);
    arb_sub_ui(acb_imagref(z), acb_imagref(z), 1, wp);
    arb_neg(acb_imagref(z), acb_imagref(z));
    arb_sqrt(acb_imagref(z), acb_imagref(z), wp);
    acb_one(power);
    arb_zero(res);
    for (slong k = 0; k < f->length; k++)
    {
        arb_addmul(res, f->coeffs + k, acb_realref(power), wp);
        acb_mul(power, power, z, wp);
        acb_get_mid(power, power);
    }
    arb_chebpoly_norm_l1(drift, f);
    mag_mul_2exp_si(drift, drift, -prec);
    arb_add_error_mag(res, drift);
    acb_clear(z);
    acb_clear(power);
    mag_clear(drift);
}

int
test_is_small(const mag_t x, const mag_t size, slong bits, const mag_t allowance, ulong factor)
{
    mag_t limit, extra;
    mag_init(limit);
    mag_init(extra);
    mag_mul_2exp_si(limit, size, -bits);
    if (allowance != NULL)
        mag_mul_ui(extra, allowance, factor);
    mag_add(limit, limit, extra);
    const int small = mag_cmp(x, limit) <= 0;
    mag_clear(limit);
    mag_clear(extra);
    return small;
}

void
test_chebpoly_radii(mag_t res, const arb_chebpoly_t f)
{
    mag_zero(res);
    for (slong k = 0; k < f->length; k++)
        mag_add(res, res, arb_radref(f->coeffs + k));
}
