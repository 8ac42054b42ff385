/* Enclosures of a polynomial's range, with end points, to any accuracy. */

#ifndef CHEBARB_CHEBMODEL_RANGE_H
#define CHEBARB_CHEBMODEL_RANGE_H

#include "arb_chebmodel/nonlinear.h"

/* A ball rounds its radius up, and so cannot hold [1e-30, 1] without holding 0. */
typedef struct
{
    arf_t lo, hi;
} chebmodel_interval_struct;

typedef chebmodel_interval_struct chebmodel_interval_t[1];

void chebmodel_interval_init(chebmodel_interval_t x);
void chebmodel_interval_clear(chebmodel_interval_t x);
void chebmodel_interval_widen(chebmodel_interval_t res, const chebmodel_interval_t x,
                              const mag_t margin, slong prec);
void chebmodel_interval_width(mag_t res, const chebmodel_interval_t x);

/* Encloses the values of p, which is finite, overshooting by about tol at most, or by p's radii.
   The result never exceeds the bound by the sum of the coefficients, rounded to prec bits. */
void chebmodel_range(chebmodel_interval_t res, const arb_chebpoly_t p, const mag_t tol, slong prec);

/* Steps through ever finer tolerances for p's range, starting from an infinite one. Returns 0 and
   leaves tol alone when prec allows no finer. */
int chebmodel_next_tolerance(mag_t tol, const arb_chebpoly_t p, slong prec);

/* Returns 1 if every function in f is proved nonnegative, -1 if nonpositive, and otherwise 0.
   Sets gap to a lower bound, within a few per cent if prec allows, on their distance from 0. */
int chebmodel_sign(mag_t gap, const arb_chebmodel_t f, slong prec);

#endif
