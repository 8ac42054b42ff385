/* Rough ratios of magnitudes in bits, by which precisions are chosen. No bound rests on them. */

#ifndef CHEBARB_BITS_H
#define CHEBARB_BITS_H

#include "base/compat.h"

/* About log2(x / y), from 0 to most; 0 if either is zero or infinite. */
static inline slong
chebarb_bits_between(const mag_t x, const mag_t y, slong most)
{
    if (mag_is_special(x) || mag_is_special(y))
        return 0;
    return FLINT_MAX(0, FLINT_MIN(most, _fmpz_sub_small(MAG_EXPREF(x), MAG_EXPREF(y))));
}

/* Enough halvings, up to most, to bring x down to y; 0 only if it is there already. */
static inline slong
chebarb_excess_bits(const mag_t x, const mag_t y, slong most)
{
    if (mag_cmp(x, y) <= 0)
        return 0;
    if (mag_is_special(x) || mag_is_special(y))
        return most;
    return FLINT_MIN(most - 1, _fmpz_sub_small(MAG_EXPREF(x), MAG_EXPREF(y))) + 1;
}

#endif
