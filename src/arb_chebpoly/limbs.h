/* Fixed-point arithmetic on w >= 2 limbs. A "number" is a signed integer in two's complement,
   which counts units; a "fraction" is an unsigned one, over 2^(64 w). Nothing detects overflow. */

#ifndef CHEBARB_CHEBPOLY_LIMBS_H
#define CHEBARB_CHEBPOLY_LIMBS_H

#include "base/compat.h"

_Static_assert(FLINT_BITS == 64, "chebarb needs 64-bit limbs");

__extension__ typedef unsigned __int128 limb_pair;

#define LIMBS_INLINE static inline __attribute__((always_inline))

/* Up to this width the loops below are unrolled; beyond it GMP is faster. */
#define LIMBS_SMALL 4

/* Calls an inline function whose last argument is the width, as a constant if that is small. */
#define LIMBS_DISPATCH(w, function, ...)                                                           \
    ((w) == 2   ? function(__VA_ARGS__, 2)                                                         \
     : (w) == 3 ? function(__VA_ARGS__, 3)                                                         \
     : (w) <= 4 ? function(__VA_ARGS__, 4)                                                         \
                : function(__VA_ARGS__, w))

static inline slong
limbs_width(slong bits)
{
    return FLINT_MAX(2, (bits + FLINT_BITS - 1) / FLINT_BITS);
}

LIMBS_INLINE void
limbs_copy(mp_ptr res, mp_srcptr x, slong w)
{
#pragma GCC unroll 4
    for (slong i = 0; i < w; i++)
        res[i] = x[i];
}

LIMBS_INLINE void
limbs_add(mp_ptr res, mp_srcptr x, mp_srcptr y, slong w)
{
    if (w > LIMBS_SMALL)
    {
        mpn_add_n(res, x, y, w);
        return;
    }
    const limb_pair x0 = (limb_pair) x[1] << FLINT_BITS | x[0];
    const limb_pair low = x0 + ((limb_pair) y[1] << FLINT_BITS | y[0]);
    limb_pair high = low < x0;
    if (w > 2)
        high += (limb_pair) x[2] + y[2];
    if (w > 3)
        res[3] = (mp_limb_t) (high >> FLINT_BITS) + x[3] + y[3];
    if (w > 2)
        res[2] = (mp_limb_t) high;
    res[1] = (mp_limb_t) (low >> FLINT_BITS);
    res[0] = (mp_limb_t) low;
}

LIMBS_INLINE void
limbs_sub(mp_ptr res, mp_srcptr x, mp_srcptr y, slong w)
{
    if (w > LIMBS_SMALL)
    {
        mpn_sub_n(res, x, y, w);
        return;
    }
    const limb_pair x0 = (limb_pair) x[1] << FLINT_BITS | x[0];
    const limb_pair y0 = (limb_pair) y[1] << FLINT_BITS | y[0];
    limb_pair high = -(limb_pair) (x0 < y0);
    if (w > 2)
        high += (limb_pair) x[2] - y[2];
    if (w > 3)
        res[3] = (mp_limb_t) (high >> FLINT_BITS) + x[3] - y[3];
    if (w > 2)
        res[2] = (mp_limb_t) high;
    res[1] = (mp_limb_t) ((x0 - y0) >> FLINT_BITS);
    res[0] = (mp_limb_t) (x0 - y0);
}

/* x - y if `subtract`, else x + y. */
LIMBS_INLINE void
limbs_add_or_sub(mp_ptr res, mp_srcptr x, mp_srcptr y, int subtract, slong w)
{
    if (subtract)
        limbs_sub(res, x, y, w);
    else
        limbs_add(res, x, y, w);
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
    const mp_limb_t negative = -(x[w - 1] >> (FLINT_BITS - 1));
    if (w > LIMBS_SMALL)
    {
        mpn_mul_n(scratch, x, fraction, w);
        if (negative)
            mpn_sub_n(res, scratch + w, fraction, w);
        else
            mpn_copyi(res, scratch + w, w);
        return;
    }

    mp_limb_t product[2 * LIMBS_SMALL] = {0}, excess[LIMBS_SMALL] = {0};
#pragma GCC unroll 4
    for (slong i = 0; i < w; i++)
    {
        mp_limb_t carry = 0;
#pragma GCC unroll 4
        for (slong j = 0; j < w; j++)
        {
            const limb_pair sum = (limb_pair) x[j] * fraction[i] + product[i + j] + carry;
            product[i + j] = (mp_limb_t) sum;
            carry = (mp_limb_t) (sum >> FLINT_BITS);
        }
        product[i + w] = carry;
        excess[i] = fraction[i] & negative;
    }
    limbs_sub(res, product + w, excess, w);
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
