/* The sizes of a vector of balls, by which it is scaled to fixed point or to doubles. */

#ifndef CHEBARB_CHEBPOLY_SCALE_H
#define CHEBARB_CHEBPOLY_SCALE_H

#include "base/compat.h"

/* The least e with every finite midpoint below 2^e in size, or 0 if they are all zero. */
void _arb_chebpoly_top_exponent(fmpz_t res, arb_srcptr vec, slong len);
void _arb_chebpoly_radii_sum(mag_t res, arb_srcptr vec, slong len);

#endif
