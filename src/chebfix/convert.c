#include <math.h>
#include "chebfix/limbs.h"

/* The coarsest grid that holds every midpoint exactly, or `finest` if that is coarser. */
static slong
exact_grid(arb_srcptr coeffs, slong len, slong finest)
{
    slong grid = WORD_MAX;

    for (slong k = 0; k < len && grid > finest; k++)
    {
        const arf_struct * mid = arb_midref(coeffs + k);

        if (!arf_is_zero(mid))
            grid =
                FLINT_MIN(grid, FLINT_MAX(arf_abs_bound_lt_2exp_si(mid), finest) - arf_bits(mid));
    }
    return FLINT_MAX(grid, finest);
}

/* See doc/proofs/fixed.rst, "rounding". */
static int
set_balls(chebfix_t res, arb_srcptr coeffs, slong len, const mag_t err, slong prec)
{
    mag_t size;
    fmpz_t c;

    chebfix_zero(res);
    mag_set(res->err, err);
    mag_init(size);
    fmpz_init(c);
    for (slong k = 0; k < len; k++)
    {
        arf_get_mag(size, arb_midref(coeffs + k));
        mag_add(res->norm, res->norm, size);
        mag_add(res->err, res->err, arb_radref(coeffs + k));
    }
    chebfix_bound(size, res);

    const int fits = chebfix_log2(size) < CHEBFIX_MAX_EXP;
    const slong top = chebfix_log2(res->norm);

    if (!fits || top < -CHEBFIX_MAX_EXP)
    {
        mag_swap(res->err, size);
        mag_zero(res->norm);
    }
    else
    {
        slong inexact = 0;

        chebfix_reset(res, len, res->norm, exact_grid(coeffs, len, top - prec));
        for (slong k = 0; k < len; k++)
        {
            inexact += arf_get_fmpz_fixed_si(c, arb_midref(coeffs + k), res->exp) != 0;
            fmpz_get_signed_ui_array(chebfix_coeff(res, k), res->width, c);
        }
        chebfix_add_ulps(res, inexact, res->exp);
        chebfix_finish(res);
    }
    mag_clear(size);
    fmpz_clear(c);
    return fits;
}

int
chebfix_set_chebmodel(chebfix_t res, const arb_chebmodel_t f, slong prec)
{
    return set_balls(res, f->poly->coeffs, f->poly->length, f->err_sup, prec);
}

int
chebfix_set_arb(chebfix_t res, const arb_t c, slong prec)
{
    mag_t none;

    mag_init(none);
    return set_balls(res, c, 1, none, prec);
}

void
chebfix_get_chebpoly(arb_chebpoly_t res, const chebfix_t f)
{
    ulong * scratch = flint_malloc(f->width * sizeof(ulong));

    arb_chebpoly_fit_length(res, f->length);
    for (slong k = 0; k < f->length; k++)
    {
        const slong size = limbs_abs(scratch, chebfix_coeff(f, k), f->width);
        arf_struct * mid = arb_midref(res->coeffs + k);

        arb_zero(res->coeffs + k);
        if (size > 0)
            arf_set_mpn(mid, scratch, size, limbs_sign(chebfix_coeff(f, k), f->width) != 0);
        arf_mul_2exp_si(mid, mid, f->exp);
    }
    _arb_chebpoly_set_length(res, f->length);
    flint_free(scratch);
}

void
chebfix_set_doubles(chebfix_t res, const double * c, slong len, slong e)
{
    double sum = 0;
    mag_t none;
    int top;

    chebfix_zero(res);
    for (slong k = 0; k < len; k++)
        sum += fabs(c[k]);
    if (!(sum > 0x1p-900 && sum < 0x1p900))
        return;
    frexp(sum, &top);

    /* The sum of the integers stays under 2^60, which leaves room for a first operation. */
    const int shift = FLINT_BITS - 4 - top;
    const double scale = ldexp(1, shift);

    mag_init(none);
    chebfix_reset(res, len, none, e - shift);
    for (slong k = 0; k < len; k++)
        res->limbs[k] = (ulong) (slong) (c[k] * scale);
    chebfix_finish(res);
}

void
chebfix_get_doubles(double * res, const chebfix_t f, slong e)
{
    /* Each coefficient is under twice the norm, so this window holds its sign and leading bits. */
    const slong shift = chebfix_log2(f->norm) - f->exp + 2 - FLINT_BITS;
    const double scale = ldexp(1, (int) FLINT_MAX(-2000, FLINT_MIN(shift + f->exp + e, 2000)));

    for (slong k = 0; k < f->length; k++)
        res[k] = scale * (double) (slong) limbs_window(chebfix_coeff(f, k), f->width, shift);
}

void
chebfix_keep_constant(chebfix_t f)
{
    f->length = FLINT_MIN(f->length, 1);
    mag_zero(f->err);
    chebfix_finish(f);
}
