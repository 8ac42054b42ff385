/* Functions that are integrals, whose derivatives are easy to bound on a box; see
   doc/proofs/expressions.rst, "integrals". */

#include "special/internal.h"
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* The precision of bounds, and of a wide box's enclosure. */
#define LOW_PREC 40
/* Parameters past 2^this take too long. */
#define PARAMETER_BITS 11

/* Bounds on the derivatives */

static void
erfcx_slope(mag_t res, const arb_t x)
{
    mag_t t;
    mag_init(t);
    mag_set_ui_2exp_si(res, 289, -8); /* 2 / sqrt(pi) */
    arb_get_mag(t, x);
    if (arb_is_nonnegative(x))
    {
        arb_get_mag_lower(t, x);
        mag_mul_lower(t, t, t);
        mag_mul_2exp_si(t, t, 1);
        mag_div(t, res, t);
        mag_min(res, res, t);
    }
    else
    {
        mag_t growth;
        mag_init(growth);
        mag_mul(growth, t, t);
        mag_exp(growth, growth);
        mag_mul_2exp_si(t, t, 2);
        mag_addmul(res, t, growth);
        mag_clear(growth);
    }
    mag_clear(t);
}

static void
hurwitz_slope(mag_t res, const arb_t s, const arb_t x)
{
    arb_t t, power;
    arb_init(t);
    arb_init(power);
    arb_pow(power, x, s, LOW_PREC);
    arb_div(t, s, x, LOW_PREC);
    arb_add_ui(t, t, 1, LOW_PREC);
    arb_div(t, t, power, LOW_PREC);
    arb_is_positive(x) && arb_is_finite(t) ? arb_get_mag(res, t) : mag_inf(res);
    arb_clear(t);
    arb_clear(power);
}

/* Bounds the polylogarithm's Taylor coefficient k >= 1 on the box. */
static void
polylog_bound(mag_t res, const acb_t z, slong k)
{
    arb_t gap;
    mag_t sine, size;
    arb_init(gap);
    mag_init(sine);
    mag_init(size);
    arb_get_ubound_arf(arb_midref(gap), acb_realref(z), LOW_PREC + arb_bits(acb_realref(z)));
    if (arb_is_negative(gap))
        arb_zero(gap);
    arb_sub_ui(gap, gap, 1, LOW_PREC);
    arb_is_negative(gap) ? arb_get_mag_lower(res, gap) : mag_zero(res);
    arb_get_mag_lower(sine, acb_imagref(z));
    acb_get_mag(size, z);
    if (!mag_is_zero(sine))
        mag_div_lower(sine, sine, size);
    mag_max(res, res, sine);
    mag_inv(res, res);
    mag_pow_ui(res, res, k + 1);
    arb_clear(gap);
    mag_clear(sine);
    mag_clear(size);
}

/* res *= |z^(a - 1)| = |z|^(a - 1), which is monotone in |z|. */
static void
mul_power(mag_t res, const acb_t z, const arb_t a)
{
    arb_t x, e;
    mag_t most, t;
    arb_init(x);
    arb_init(e);
    mag_init(most);
    mag_init(t);
    arb_sub_ui(e, a, 1, LOW_PREC);
    for (int upper = 0; upper < 2; upper++)
    {
        (upper ? acb_get_mag : acb_get_mag_lower)(t, z);
        arb_zero(x);
        arf_set_mag(arb_midref(x), t);
        arb_pow(x, x, e, LOW_PREC);
        arb_is_finite(x) ? arb_get_mag(t, x) : mag_inf(t);
        mag_max(most, most, t);
    }
    mag_mul(res, res, most);
    arb_clear(x);
    arb_clear(e);
    mag_clear(most);
    mag_clear(t);
}

static void
slope_bound(mag_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    acb_t t;
    arb_ptr least = acb_realref(t);
    acb_init(t);
    arb_get_lbound_arf(arb_midref(least), acb_realref(z), prec);
    if (kind == SPECIAL_ERFCX)
        erfcx_slope(res, least);
    else if (kind == SPECIAL_HURWITZ_ZETA)
        hurwitz_slope(res, params, least);
    else if (kind == SPECIAL_POLYLOG)
        polylog_bound(res, z, 1);
    else if (kind == SPECIAL_GAMMA_UPPER)
    {
        arb_neg(least, least);
        arb_exp(least, least, LOW_PREC);
        arb_get_mag(res, least);
        mul_power(res, z, params);
    }
    else
    {
        acb_sub_ui(t, z, 1, prec);
        mag_one(res);
        mul_power(res, z, params);
        mul_power(res, t, params + 1);
    }
    acb_clear(t);
}

/* Values */

static void
value(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    acb_t a, b;
    acb_init(a);
    acb_init(b);
    if (kind != SPECIAL_ERFCX)
        acb_set_arb(a, params);
    if (kind == SPECIAL_BETA_LOWER)
        acb_set_arb(b, params + 1);

    if (kind == SPECIAL_ERFCX)
    {
        acb_sqr(a, z, prec);
        acb_exp(a, a, prec);
        acb_hypgeom_erfc(b, z, prec);
        acb_mul(res, a, b, prec);
    }
    else if (kind == SPECIAL_GAMMA_UPPER && (!acb_is_zero(z) || arb_is_positive(params)))
        acb_hypgeom_gamma_upper(res, a, z, 0, prec);
    else if (kind == SPECIAL_BETA_LOWER && (!acb_is_one(z) || arb_is_positive(params + 1)))
        acb_hypgeom_beta_lower(res, a, b, z, 0, prec);
    else if (kind == SPECIAL_HURWITZ_ZETA && !acb_is_zero(z))
        acb_hurwitz_zeta(res, a, z, prec);
    else if (kind == SPECIAL_POLYLOG && !acb_is_one(z))
        acb_polylog(res, a, z, prec);
    else if (kind == SPECIAL_POLYLOG && arb_gt(params, acb_realref(z)))
        acb_zeta(res, a, prec);
    else
        acb_indeterminate(res);
    acb_clear(a);
    acb_clear(b);
}

static void
enclose(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    const int count = kind == SPECIAL_BETA_LOWER ? 2 : kind != SPECIAL_ERFCX;
    acb_t mid;
    mag_t change, r;
    acb_init(mid);
    mag_init(change);
    mag_init(r);
    acb_indeterminate(res);
    special_box_radius(r, z);
    if (!special_are_moderate(params, count, PARAMETER_BITS) ||
        (count > 0 && kind != SPECIAL_GAMMA_UPPER && !arb_is_positive(params)))
        mag_inf(change);
    else if (!mag_is_zero(r))
        slope_bound(change, kind, params, z, prec);
    if (mag_is_finite(change))
    {
        acb_get_mid(mid, z);
        special_accurately(res, value, kind, params, mid, special_box_is_wide(z) ? LOW_PREC : prec);
        mag_mul(change, change, r);
        acb_add_error_mag(res, change);
    }
    acb_clear(mid);
    mag_clear(change);
    mag_clear(r);
}

/* Taylor coefficients from the first on */

/* y' = 2 x y - 2 / sqrt(pi) */
static void
erfcx_taylor(arb_ptr res, const arb_t x, slong len, slong prec)
{
    arb_const_sqrt_pi(res + 1, prec);
    arb_inv(res + 1, res + 1, prec);
    arb_neg(res + 1, res + 1);
    for (slong k = 1; k < len; k++)
    {
        if (k > 1)
            arb_set(res + k, res + k - 2);
        arb_addmul(res + k, res + k - 1, x, prec);
        arb_div_si(res + k, res + k, k, prec);
        arb_mul_2exp_si(res + k, res + k, 1);
    }
}

/* Integrates -x^(a - 1) exp(-x), or x^(a - 1) (1 - x)^(b - 1). */
static void
incomplete_taylor(arb_ptr res, int kind, arb_srcptr params, const arb_t x, slong len, slong prec)
{
    arb_poly_t h, power;
    arb_t e;
    arb_poly_init(h);
    arb_poly_init(power);
    arb_init(e);
    arb_poly_set_coeff_si(h, 1, 1);
    arb_set(h->coeffs, x);
    arb_sub_ui(e, params, 1, prec);
    arb_poly_pow_arb_series(power, h, e, len, prec);
    arb_poly_neg(h, h);
    if (kind == SPECIAL_GAMMA_UPPER)
        arb_poly_exp_series(h, h, len, prec);
    else
    {
        arb_poly_add_si(h, h, 1, prec);
        arb_sub_ui(e, params + 1, 1, prec);
        arb_poly_pow_arb_series(h, h, e, len, prec);
    }
    arb_poly_mullow(h, h, power, len, prec);
    for (slong k = 1; k < len; k++)
    {
        arb_poly_get_coeff_arb(e, h, k - 1);
        arb_div_si(res + k, e, kind == SPECIAL_GAMMA_UPPER ? -k : k, prec);
    }
    arb_poly_clear(h);
    arb_poly_clear(power);
    arb_clear(e);
}

static void
hurwitz_taylor(arb_ptr res, const arb_t s, const arb_t x, slong len, slong prec)
{
    arb_t factor, order;
    arb_init(factor);
    arb_init(order);
    arb_one(factor);
    arb_set(order, s);
    for (slong k = 1; k < len; k++)
    {
        arb_mul(factor, factor, order, prec);
        arb_div_si(factor, factor, -k, prec);
        arb_add_ui(order, order, 1, prec);
        special_enclose_real(res + k, &special_integral, SPECIAL_HURWITZ_ZETA, order, x, prec);
        arb_mul(res + k, res + k, factor, prec);
    }
    arb_clear(factor);
    arb_clear(order);
}

/* With g_k(s) = m^k c_k(s) at m, (k + 1) g_(k+1)(s) = g_k(s - 1) - k g_k(s). At 0, c_k = k^-s. */
static void
polylog_taylor_at(arb_ptr res, const arb_t s, const acb_t m, slong len, slong prec)
{
    acb_ptr g = _acb_vec_init(len);
    arb_t t;
    arb_init(t);
    for (slong j = 0; j < len && !acb_is_zero(m); j++)
    {
        arb_sub_si(t, s, j, prec);
        special_accurately(g + j, value, SPECIAL_POLYLOG, t, m, prec);
    }
    for (slong k = 1; k < len; k++)
    {
        for (slong j = 0; j < len - k; j++)
        {
            acb_mul_si(g + j, g + j, 1 - k, prec);
            acb_add(g + j, g + j, g + j + 1, prec);
            acb_div_si(g + j, g + j, k, prec);
        }
        arb_set_si(t, k);
        acb_is_zero(m) ? arb_pow(t, t, s, prec) : arb_pow_ui(t, acb_realref(m), k, prec);
        acb_is_zero(m) ? arb_inv(res + k, t, prec) : arb_div(res + k, acb_realref(g), t, prec);
    }
    _acb_vec_clear(g, len);
    arb_clear(t);
}

/* From the midpoint m, or from 0 if that is as good; c_k changes at the rate (k + 1) c_(k+1). */
static void
polylog_taylor(arb_ptr res, const arb_t s, const arb_t x, slong len, slong prec)
{
    acb_t m, box;
    mag_t change;
    acb_init(m);
    acb_init(box);
    mag_init(change);
    const slong bits = FLINT_MAX(-arf_abs_bound_lt_2exp_si(arb_midref(x)), 0);
    acb_set_arb(box, x);
    if (bits > prec)
    {
        arf_zero(arb_midref(acb_realref(box)));
        arb_get_mag(arb_radref(acb_realref(box)), x);
    }
    acb_get_mid(m, box);
    polylog_taylor_at(res, s, m, len, prec + len * ((bits > prec ? 0 : bits) + SPECIAL_LOSS_BITS));
    for (slong k = 1; k < len; k++)
    {
        polylog_bound(change, box, k + 1);
        mag_mul_ui(change, change, k + 1);
        mag_addmul(arb_radref(res + k), change, arb_radref(acb_realref(box)));
    }
    acb_clear(m);
    acb_clear(box);
    mag_clear(change);
}

static void
taylor(arb_ptr res, int kind, arb_srcptr params, const arb_t x, slong len, slong prec)
{
    special_enclose_real(res, &special_integral, kind, params, x, prec);
    if (!arb_is_finite(res))
        _arb_vec_indeterminate(res, len);
    else if (kind == SPECIAL_ERFCX)
        erfcx_taylor(res, x, len, prec);
    else if (kind == SPECIAL_HURWITZ_ZETA)
        hurwitz_taylor(res, params, x, len, prec);
    else if (kind == SPECIAL_POLYLOG)
        polylog_taylor(res, params, x, len, prec);
    else
        incomplete_taylor(res, kind, params, x, len, prec);
}

const special_family special_integral = {.enclose = enclose, .taylor = taylor, .has_ends = 1};
