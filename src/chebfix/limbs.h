/* The storage behind chebfix.h. */

#ifndef CHEBARB_CHEBFIX_LIMBS_H
#define CHEBARB_CHEBFIX_LIMBS_H

#include "chebfix/chebfix.h"

/* Replaces f's polynomial by len zero coefficients on the grid, wide enough for any polynomial
   whose sup norm is at most `norm`; see doc/proofs/fixed.rst, "widths". */
void chebfix_reset(chebfix_t f, slong len, const mag_t norm, slong grid);

/* Drops zero leading coefficients and sets the norm, after the limbs were written. */
void chebfix_finish(chebfix_t f);

/* Adds count 2^e to f's err. */
void chebfix_add_ulps(chebfix_t f, slong count, slong e);

static inline ulong *
chebfix_coeff(const chebfix_t f, slong k)
{
    return f->limbs + k * f->width;
}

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

/* The limb of x that starts at the given bit, which may be negative. */
static inline ulong
limbs_window(const ulong * x, slong width, slong bit)
{
    const slong offset = bit & (FLINT_BITS - 1), i = (bit - offset) / FLINT_BITS;

    return limbs_at(x, width, i) >> offset | limbs_at(x, width, i + 1)
                                                 << 1 << (FLINT_BITS - 1 - offset);
}

/* res += sign round(x / 2^shift), modulo res's width; shift may be negative. */
static inline void
limbs_add_shifted(ulong * res, slong res_width, const ulong * x, slong width, slong shift, int sign)
{
    const slong offset = shift & (FLINT_BITS - 1), first = (shift - offset) / FLINT_BITS;
    const ulong flip = sign < 0 ? ~UWORD(0) : 0;
    /* -(y + h) = ~y + (1 - h), where h is the bit that rounds the floor y to nearest. */
    ulong carry = (limbs_window(x, width, shift - 1) ^ flip) & 1;
    ulong low = limbs_at(x, width, first);

    for (slong i = 0; i < res_width; i++)
    {
        const ulong high = limbs_at(x, width, first + i + 1);
        const ulong term = (low >> offset | high << 1 << (FLINT_BITS - 1 - offset)) ^ flip;
        const ulong sum = res[i] + term;

        res[i] = sum + carry;
        carry = (sum < term) | (res[i] < sum);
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
        flint_mpn_copyi(res, x, width);
    while (width > 0 && res[width - 1] == 0)
        width--;
    return width;
}

#endif
