/* See doc/proofs/double.rst, "linear operations". */

#include <string.h>
#include "chebd/kernels.h"

/* 2^e, for a normal result. */
static double
power_of_two(slong e)
{
    const ulong bits = (ulong) (e + DBL_MAX_EXP - 1) << (DBL_MANT_DIG - 1);
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* Bounds 2^-unit x from above. */
static double
scaled_mag(const mag_t x, const fmpz_t unit)
{
    if (mag_is_special(x))
        return mag_is_zero(x) ? 0 : INFINITY;
    const slong e = _fmpz_sub_small(MAG_EXPREF(x), unit);
    if (e > CHEBD_HUGE_EXP || e < CHEBD_TINY_EXP)
        return e > 0 ? INFINITY : CHEBD_TINY;
    return (double) (slong) MAG_MAN(x) * power_of_two(e - MAG_BITS);
}

/* Truncates 2^-unit x, and adds the error to *err. */
static double
scaled_arf(double * err, const arf_t x, const fmpz_t unit)
{
    if (arf_is_special(x))
    {
        *err += arf_is_zero(x) ? 0 : INFINITY;
        return 0;
    }
    const slong e = _fmpz_sub_small(ARF_EXPREF(x), unit);
    if (e > CHEBD_HUGE_EXP || e < CHEBD_TINY_EXP)
    {
        *err += e > 0 ? INFINITY : CHEBD_TINY;
        return 0;
    }

    mp_srcptr limbs;
    slong size;
    ARF_GET_MPN_READONLY(limbs, size, x);
    const double last_place = power_of_two(e - DBL_MANT_DIG);
    const slong mantissa = (slong) (limbs[size - 1] >> (FLINT_BITS - DBL_MANT_DIG));
    if (size > 1 || limbs[0] << DBL_MANT_DIG != 0)
        *err += last_place;
    return (double) (ARF_SGNBIT(x) ? -mantissa : mantissa) * last_place;
}

void
chebd_set_scaled(chebd_t res, arb_srcptr coeffs, slong len, const fmpz_t unit, int with_radii)
{
    double err = 0;
    chebd_resize(res, len);
    for (slong k = 0; k < len; k++)
    {
        res->c[k] = scaled_arf(&err, arb_midref(coeffs + k), unit);
        if (with_radii)
            err += scaled_mag(arb_radref(coeffs + k), unit);
    }
    while (res->length > 0 && res->c[res->length - 1] == 0)
        res->length--;
    res->err = err == 0 ? 0 : chebd_up(err, 2 * len);
}

/* Reads the bits, since arithmetic may take a subnormal number for zero. */
static void
set_double(arb_t res, double x, slong e)
{
    ulong bits;
    memcpy(&bits, &x, sizeof x);
    const ulong hidden_bit = UWORD(1) << (DBL_MANT_DIG - 1);
    const slong biased = (slong) (bits / hidden_bit) % (WORD(2) * DBL_MAX_EXP);
    if (biased == 2 * DBL_MAX_EXP - 1)
    {
        arb_indeterminate(res);
        return;
    }
    const slong mantissa = (slong) (bits % hidden_bit + (biased > 0 ? hidden_bit : 0));
    arf_set_si_2exp_si(arb_midref(res), (slong) bits < 0 ? -mantissa : mantissa,
                       FLINT_MAX(biased, 1) - (DBL_MAX_EXP + DBL_MANT_DIG - 2));
    arf_mul_2exp_si(arb_midref(res), arb_midref(res), e);
    mag_zero(arb_radref(res));
}

void
chebd_add_scaled_error(chebd_t f, const mag_t err, const fmpz_t unit)
{
    if (!mag_is_zero(err))
        f->err = chebd_up(f->err + scaled_mag(err, unit), 1);
}

void
chebd_get_scaled(arb_ptr res, const chebd_t f, slong e)
{
    for (slong k = 0; k < f->length; k++)
        set_double(res + k, f->c[k], e);
}
