/* Signed integers in two's complement on any number of limbs, for the fixed-point kernels. */

#ifndef CHEBARB_BASE_LIMBS_H
#define CHEBARB_BASE_LIMBS_H

#include "base/compat.h"

_Static_assert(FLINT_BITS == 64, "chebarb needs 64-bit limbs");

__extension__ typedef unsigned __int128 limb_pair;

/* All ones if x is negative, else 0. */
static inline ulong
limbs_sign(const ulong * x, slong width)
{
    return -(x[width - 1] >> (FLINT_BITS - 1));
}

/* Limb i of x, continued by zeros below and by its sign above. */
static inline ulong
limbs_at(const ulong * x, slong width, slong i)
{
    if (i < 0)
        return 0;
    return i < width ? x[i] : limbs_sign(x, width);
}

/* The limb that starts `offset` bits into a pair, for 0 <= offset < 64. */
static inline ulong
limbs_funnel(ulong low, ulong high, slong offset)
{
    return (ulong) (((limb_pair) high << FLINT_BITS | low) >> (offset & (FLINT_BITS - 1)));
}

/* The limb of x that starts at the given bit, which may be negative. */
static inline ulong
limbs_window(const ulong * x, slong width, slong bit)
{
    const slong offset = bit & (FLINT_BITS - 1), i = (bit - offset) / FLINT_BITS;

    return limbs_funnel(limbs_at(x, width, i), limbs_at(x, width, i + 1), offset);
}

/* res += sign round(x / 2^shift), modulo res's width; shift may be negative. Inlined so that loops
   over coefficients, and constant widths, shed the work that they share. */
static inline __attribute__((always_inline)) void
limbs_add_shifted(ulong * restrict res, slong res_width, const ulong * restrict x, slong width,
                  slong shift, int sign)
{
    const slong offset = shift & (FLINT_BITS - 1), first = (shift - offset) / FLINT_BITS;
    const slong inside = FLINT_MIN(res_width, width - first - 1);
    const ulong flip = sign < 0 ? ~UWORD(0) : 0, fill = limbs_sign(x, width);
    /* -(y + h) = ~y + (1 - h), where h is the bit that rounds the floor y to nearest. */
    limb_pair sum = ((shift > 0 ? limbs_window(x, width, shift - 1) : 0) ^ flip) & 1;
    /* The limbs below x's first change nothing. */
    slong i = FLINT_MAX(0, -first - 1);
    ulong low = limbs_at(x, width, first + i);

    for (; i < res_width; i++)
    {
        const ulong high = i < inside ? x[first + i + 1] : fill;

        sum += (limb_pair) res[i] + (limbs_funnel(low, high, offset) ^ flip);
        res[i] = (ulong) sum;
        sum >>= FLINT_BITS;
        low = high;
    }
}

/* res = |x|; returns the number of limbs without leading zeros. */
static inline slong
limbs_abs(ulong * res, const ulong * x, slong width)
{
    if (limbs_sign(x, width))
        mpn_neg(res, x, width);
    else
        mpn_copyi(res, x, width);
    while (width > 0 && res[width - 1] == 0)
        width--;
    return width;
}

#endif
