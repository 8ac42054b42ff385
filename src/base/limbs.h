/* Signed integers in two's complement on any number of limbs, for the fixed-point kernels. */

#ifndef CHEBARB_BASE_LIMBS_H
#define CHEBARB_BASE_LIMBS_H

#include "base/compat.h"
#include <flint/longlong.h>

_Static_assert(FLINT_BITS == 64, "chebarb needs 64-bit limbs");

__extension__ typedef unsigned __int128 limb_pair;

#define LIMBS_INLINE static inline __attribute__((always_inline))

/* Up to this width the loops below are unrolled; beyond it GMP is faster. */
#define LIMBS_SMALL 4
/* Up to this one, a loop still copies faster than a call. */
#define LIMBS_SHORT_COPY 16

/* Calls an inline function whose last argument is the width, as a constant if that is small. */
#define LIMBS_DISPATCH(w, function, ...)                                                           \
    ((w) == 2   ? function(__VA_ARGS__, 2)                                                         \
     : (w) == 3 ? function(__VA_ARGS__, 3)                                                         \
     : (w) <= 4 ? function(__VA_ARGS__, 4)                                                         \
                : function(__VA_ARGS__, w))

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

/* Copies, sums and differences on w >= 2 limbs. */

LIMBS_INLINE void
limbs_copy(mp_ptr res, mp_srcptr x, slong w)
{
    if (w > LIMBS_SHORT_COPY)
    {
        mpn_copyi(res, x, w);
        return;
    }
#pragma GCC unroll 4
    for (slong i = 0; i < w; i++)
        res[i] = x[i];
}

LIMBS_INLINE void
limbs_add(mp_ptr res, mp_srcptr x, mp_srcptr y, slong w)
{
    mp_limb_t r0, r1, r2 = 0, r3 = 0;
    if (w > LIMBS_SMALL)
    {
        mpn_add_n(res, x, y, w);
        return;
    }
    if (w == 2)
        add_ssaaaa(r1, r0, x[1], x[0], y[1], y[0]);
    else if (w == 3)
        add_sssaaaaaa(r2, r1, r0, x[2], x[1], x[0], y[2], y[1], y[0]);
    else
        add_ssssaaaaaaaa(r3, r2, r1, r0, x[3], x[2], x[1], x[0], y[3], y[2], y[1], y[0]);
    limbs_copy(res, (const mp_limb_t[LIMBS_SMALL]){r0, r1, r2, r3}, w);
}

LIMBS_INLINE void
limbs_sub(mp_ptr res, mp_srcptr x, mp_srcptr y, slong w)
{
    mp_limb_t r0, r1, r2 = 0, r3 = 0;
    if (w > LIMBS_SMALL)
    {
        mpn_sub_n(res, x, y, w);
        return;
    }
    if (w == 2)
        sub_ddmmss(r1, r0, x[1], x[0], y[1], y[0]);
    else if (w == 3)
        sub_dddmmmsss(r2, r1, r0, x[2], x[1], x[0], y[2], y[1], y[0]);
    else
    {
        /* FLINT 2.9 has no subtraction of four limbs, but x - y = ~(~x + y). */
        add_ssssaaaaaaaa(r3, r2, r1, r0, ~x[3], ~x[2], ~x[1], ~x[0], y[3], y[2], y[1], y[0]);
        r0 = ~r0, r1 = ~r1, r2 = ~r2, r3 = ~r3;
    }
    limbs_copy(res, (const mp_limb_t[LIMBS_SMALL]){r0, r1, r2, r3}, w);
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

/* Returns the low limb of a b + c + carry, and leaves the high limb in carry. */
static inline ulong
limbs_muladd(ulong * carry, ulong a, ulong b, ulong c)
{
    ulong high, low;

    umul_ppmm(high, low, a, b);
    add_ssaaaa(high, low, high, low, 0, c);
    add_ssaaaa(high, low, high, low, 0, *carry);
    *carry = high;
    return low;
}

/* res += sign round(x / 2^shift), modulo res's width; shift may be negative. Inlined so that loops
   over coefficients shed the work that they share. */
LIMBS_INLINE void
limbs_add_shifted(ulong * restrict res, slong res_width, const ulong * restrict x, slong width,
                  slong shift, int sign)
{
    /* x is multiplied by `factor`, and limb `first` of the product meets limb 0 of res. */
    const slong offset = -shift & (FLINT_BITS - 1), first = (shift + offset) / FLINT_BITS;
    const slong inside = FLINT_MIN(res_width, width - first);
    const ulong factor = UWORD(1) << offset, flip = sign < 0 ? ~UWORD(0) : 0;
    const ulong fill = limbs_sign(x, width) ^ flip;
    ulong carry = factor & flip; /* -x = ~x + 1 */
    slong i = FLINT_MAX(0, -first);

    /* With halves rounded up, -round(x / 2^shift) = round(~x / 2^shift). */
    if (first > 0)
    {
        carry = 0;
        limbs_muladd(&carry, first <= width ? x[first - 1] ^ flip : fill, factor,
                     UWORD(1) << (FLINT_BITS - 1));
    }
    for (; i < inside; i++)
        res[i] = limbs_muladd(&carry, x[first + i] ^ flip, factor, res[i]);
    for (; i < res_width; i++)
        res[i] = limbs_muladd(&carry, fill, factor, res[i]);
}

/* Up to this width, the processor divides faster than GMP finds a reciprocal. */
#define LIMBS_SHORT_DIVISION 5

/* x = x / d, rounded towards 0; returns whether that is inexact. */
LIMBS_INLINE int
limbs_divide(ulong * x, slong width, ulong d)
{
    const ulong negative = limbs_sign(x, width);
    /* A negative x is read as d 2^(64 width) + x, whose quotient has the limbs of floor(x / d). */
    ulong remainder = negative & (d - 1);

    if (width > LIMBS_SHORT_DIVISION)
    {
        slong size = width;

        if (negative)
            mpn_neg(x, x, width);
        while (size > 1 && x[size - 1] == 0)
            size--;
        remainder = mpn_divrem_1(x, 0, x, size, d);
        if (negative)
            mpn_neg(x, x, width);
        return remainder != 0;
    }
#pragma GCC unroll 4
    for (slong i = width - 1; i >= 0; i--)
    {
        const ulong high = remainder, low = x[i];

        udiv_qrnnd(x[i], remainder, high, low, d);
    }

    ulong carry = negative & (remainder != 0);

#pragma GCC unroll 4
    for (slong i = 0; i < width; i++)
    {
        x[i] += carry;
        carry = x[i] < carry;
    }
    return remainder != 0;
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
