/* The complex Schur form of a real matrix of doubles. For guesses only. */

#ifndef CHEBARB_RESOLVENT_SCHUR_H
#define CHEBARB_RESOLVENT_SCHUR_H

#include "base/compat.h"

#include <complex.h> /* after FLINT's headers, which use the name I */

typedef double complex dcomplex;

/* m = Q U Q^*, with U upper triangular and Q unitary. Returns 0 if the iteration does not settle.
 */
int resolvent_schur(dcomplex * U, dcomplex * Q, const double * m, slong p);

#endif
