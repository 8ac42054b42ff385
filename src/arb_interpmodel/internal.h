/* The methods "interpolation", "newton" and "taylor" of approximating and checking. */

#ifndef CHEBARB_INTERPMODEL_INTERNAL_H
#define CHEBARB_INTERPMODEL_INTERNAL_H

#include "driver/internal.h"

/* Completes res's one function by the job's method, for constants a < b; candidate may be NULL. */
chebarb_status arb_interpmodel_drive(chebarb_result_t res, const arb_expr_t f, const arb_expr_t a,
                                     const arb_expr_t b, const chebarb_candidate_struct * candidate,
                                     const chebarb_job_t job);

#endif
