/* The choice of precision and degree. It only steers: each model carries its own proof. */

#ifndef CHEBARB_INTERPMODEL_SEARCH_H
#define CHEBARB_INTERPMODEL_SEARCH_H

#include "arb_interpmodel/internal.h"
#include "arb_interpmodel/interpmodel.h"

/* One run of the method, with exact coefficients. A failed run has an infinite remainder. */
typedef struct
{
    arb_chebmodel_t value, slope;
    slong degree, prec;
} interpmodel_run;

typedef struct
{
    const arb_expr_struct *f, *a, *b;
    arb_interpmodel_basis basis;
    slong max_degree;
    mag_t tol; /* the goal; where it is infinite, 2^-bits of the function's size */
    slong bits;
    interpmodel_run best;
    slong too_low;            /* the last degree tried that missed the goal, or -1 */
    chebarb_reason_t setback; /* why the last run that failed did */
} interpmodel_search;

void interpmodel_search_init(interpmodel_search * s, const arb_expr_t f, const arb_expr_t a,
                             const arb_expr_t b, const chebarb_job_t job);
void interpmodel_search_clear(interpmodel_search * s);

/* Each fails only if no run gave a model, or if the job is stopped. */

/* The model of this degree, at a precision that rounding errors no longer show in. */
chebarb_status interpmodel_search_at(interpmodel_search * s, slong degree, const chebarb_job_t job);
/* Raises the degree until the goal is met; otherwise sets *final as a refiner does. */
chebarb_status interpmodel_search_up(interpmodel_search * s, int * final, const chebarb_job_t job);
/* After the goal is met, lowers the degree by bisection. */
chebarb_status interpmodel_search_down(interpmodel_search * s, const chebarb_job_t job);

#endif
