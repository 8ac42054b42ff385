/* A polynomial's midpoints in fixed point, prepared for evaluation at points of [-1, 1]. */

#ifndef CHEBARB_CHEBPOLY_EVALUATOR_H
#define CHEBARB_CHEBPOLY_EVALUATOR_H

#include "base/compat.h"
#include "chebarb/arb_chebpoly.h"

typedef struct
{
    slong length, width; /* of the part that matters, and in limbs */
    slong grid, points;  /* of local interpolation; a grid of 0 stands for Clenshaw's recurrence */
    mp_ptr numbers;      /* the coefficients, or the values on the grid */
    mp_ptr factors;      /* for each j < points, 1 / (j + 1) and floor(j / 2) / (j + 1) */
    slong * widths;      /* that the steps of the recurrence need; NULL if the width is small */
    fmpz_t unit;
    arb_t angle_scale;     /* 2 grid / pi */
    mag_t err, negligible; /* the error at an exact point, and one too small to be worth reducing */
    mag_struct moments[3]; /* bound the sums of |c_k|, k |c_k| and k^2 |c_k| */
} chebarb_evaluator_struct;

typedef chebarb_evaluator_struct chebarb_evaluator_t[1];

/* Chooses the method that is fastest for count points; f is finite, and is not kept. */
void chebarb_evaluator_init(chebarb_evaluator_t e, const arb_chebpoly_t f, slong count, slong prec);
void chebarb_evaluator_clear(chebarb_evaluator_t e);

/* Encloses the values on the part of the finite ball t that is in [-1, 1]. */
void chebarb_evaluator_evaluate(arb_t res, const chebarb_evaluator_t e, const arb_t t, slong prec);

/* Bounds 1 / sqrt(1 - x^2) over the finite ball t; infinite unless t is within (-1, 1). */
void _arb_chebpoly_angle_slope(mag_t res, const arb_t t);
/* Bounds the distance by which the finite ball t reaches out of [-1, 1]. */
void _arb_chebpoly_overhang(mag_t res, const arb_t t);
/* Bounds the R of the Bernstein ellipse whose semi-major axis is 1 + excess. */
void _arb_chebpoly_growth_rate(mag_t res, const mag_t excess);

#endif
