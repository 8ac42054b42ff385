/* What reports need to know about a problem's equations. */

#ifndef CHEBARB_PROBLEM_INTERNAL_H
#define CHEBARB_PROBLEM_INTERNAL_H

#include "chebarb/problem.h"

/* The name of an unknown constant, or NULL if there is no such. */
const char * chebarb_problem_constant_name(const chebarb_problem_t problem, slong i);
/* Whether the unknowns include a flux, or the conditions an integral. */
int chebarb_problem_has_inner_terms(const chebarb_problem_t problem);
/* Whether condition i of a problem with equations says only that a derivative of an unknown, below
   its order, is 0 at a rational point. */
int chebarb_problem_states_zero(fmpq_t point, const chebarb_problem_t problem, slong i,
                                slong unknown, slong derivative);
slong chebarb_problem_num_conditions(const chebarb_problem_t problem);
/* Whether radii enter the differential equations or their conditions. */
int chebarb_problem_has_uncertain_system(const chebarb_problem_t problem);

#endif
