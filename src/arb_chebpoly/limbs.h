/* Fixed-point arithmetic on w >= 2 limbs. A "number" is a signed integer in two's complement,
   which counts units; a "fraction" is an unsigned one, over 2^(64 w). Nothing detects overflow. */

#ifndef CHEBARB_CHEBPOLY_LIMBS_H
#define CHEBARB_CHEBPOLY_LIMBS_H

#include "base/limbs.h"
#include <flint/longlong.h>

static inline slong
limbs_width(slong bits)
{
    return FLINT_MAX(2, (bits + FLINT_BITS - 1) / FLINT_BITS);
}

LIMBS_INLINE void
limbs_neg(mp_ptr res, mp_srcptr x, slong w)
{
    const mp_limb_t zero[LIMBS_SMALL] = {0};
    if (w > LIMBS_SMALL)
        mpn_neg(res, x, w);
    else
        limbs_sub(res, zero, x, w);
}

/* The floor of a number times a fraction; scratch has 2 w limbs. */
LIMBS_INLINE void
limbs_mul(mp_ptr res, mp_srcptr x, mp_srcptr fraction, mp_ptr scratch, slong w)
{
    const mp_limb_t negative = limbs_sign(x, w);
    if (w > LIMBS_SMALL)
    {
        mpn_mul_n(scratch, x, fraction, w);
        if (negative)
            mpn_sub_n(res, scratch + w, fraction, w);
        else
            mpn_copyi(res, scratch + w, w);
        return;
    }

    /* Column by column, in three limbs. */
    mp_limb_t top[LIMBS_SMALL] = {0}, excess[LIMBS_SMALL] = {0}, s0 = 0, s1 = 0, s2 = 0;
#pragma GCC unroll 8
    for (slong k = 0; k < 2 * w; k++)
    {
#pragma GCC unroll 4
        for (slong i = 0; i < w; i++)
        {
            if (k - i < 0 || k - i >= w)
                continue;
            mp_limb_t high, low;
            umul_ppmm(high, low, x[i], fraction[k - i]);
            add_sssaaaaaa(s2, s1, s0, s2, s1, s0, 0, high, low);
        }
        if (k >= w)
        {
            top[k - w] = s0;
            excess[k - w] = fraction[k - w] & negative;
        }
        s0 = s1, s1 = s2, s2 = 0;
    }
    limbs_sub(res, top, excess, w);
}

/* Truncates 2^-unit x, for finite x, to a number that must fit. */
void chebarb_limbs_set_arf(mp_ptr res, const arf_t x, const fmpz_t unit, slong w);
/* The fraction at most 2^(-64 w) below the smaller of |x| and 1, for finite x. */
void chebarb_limbs_set_fraction(mp_ptr res, const arf_t x, slong w);
/* Encloses 2^unit x +- err, and destroys x. */
void chebarb_limbs_get_arb(arb_t res, mp_ptr x, const fmpz_t unit, const mag_t err, slong prec,
                           slong w);

/* Sets res to the fractions cos(j pi / n) for j <= n / 2, each within 2 in the last place. */
void chebarb_limbs_cosines(mp_ptr res, slong n, slong w);

/* Sets values to the n + 1 numbers sum of c_k cos(j k pi / n) over k <= n, each within 4 n units,
   and destroys c. n is a power of two, and the sum of the |c_k| is below 2^(64 w - 2). */
void chebarb_limbs_cosine_sums(mp_ptr values, mp_ptr c, slong n, slong w);

#endif
