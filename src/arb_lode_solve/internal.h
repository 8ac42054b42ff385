/* Solving and checking a linear problem by the validator that the options name. */

#ifndef CHEBARB_ARB_LODE_SOLVE_INTERNAL_H
#define CHEBARB_ARB_LODE_SOLVE_INTERNAL_H

#include "arb_lode/internal.h"

/* Solves if count is ARB_LODE_NO_CANDIDATES, and otherwise checks. */
chebarb_status arb_lode_dispatch(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode,
                                 const chebarb_candidate_struct * candidates, slong count,
                                 const chebarb_options_t opt);

#endif
