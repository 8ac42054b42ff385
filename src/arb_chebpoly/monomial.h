/* The integers that relate powers of x and Chebyshev polynomials. */

#ifndef CHEBARB_CHEBPOLY_MONOMIAL_H
#define CHEBARB_CHEBPOLY_MONOMIAL_H

#include "base/compat.h"
#include "chebarb/arb_chebpoly.h"

/* Up to this length Horner's rule is faster than splitting in two. */
#define HORNER_CUTOFF 48

/* The n + 1 Chebyshev coefficients of (2 x)^n, into zeros. */
void _arb_chebpoly_power_coeffs(fmpz * res, slong n);
/* The coefficients of x^j in T_j, T_(j+2), ..., of which there are count. */
void _arb_chebpoly_monomial_row(fmpz * res, slong j, slong count);

#endif
