/* Square matrices of doubles, by rows. For guesses only. */

#ifndef CHEBARB_RESOLVENT_DMAT_H
#define CHEBARB_RESOLVENT_DMAT_H

#include "base/compat.h"

/* res += c row, for vectors. */
void resolvent_row_addmul(double * restrict res, const double * restrict row, double c, slong len);
/* No aliasing. */
void resolvent_dmat_mul(double * res, const double * a, const double * b, slong p);
/* The largest sum of a row's absolute values. */
double resolvent_dmat_norm(const double * a, slong p);
/* Destroys a; returns 0 if it looks singular. */
int resolvent_dmat_invert(double * res, double * a, slong p);
/* The same, but keeps a, and needs room for one matrix. */
int resolvent_dmat_inverse(double * res, const double * a, double * scratch, slong p);
/* Replaces the vector x by a^-1 x. Destroys a; returns 0 if it looks singular. */
int resolvent_dmat_solve(double * x, double * a, slong p);

#endif
