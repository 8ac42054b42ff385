/* Exact kernels on integer Chebyshev coefficients. */

#ifndef CHEBARB_CHEBPOLY_EXACT_H
#define CHEBARB_CHEBPOLY_EXACT_H

#include "base/compat.h"

/* The len1 + len2 - 1 coefficients of twice the product, in quasi-linear time; no aliasing. */
void chebarb_exact_mul(fmpz * res, const fmpz * f, slong len1, const fmpz * g, slong len2);

#endif
