/* Solving and checking a linear problem by the validator that the options name. */

#ifndef CHEBARB_ARB_LODE_SOLVE_INTERNAL_H
#define CHEBARB_ARB_LODE_SOLVE_INTERNAL_H

#include "arb_lode/internal.h"
#include "chebarb/arb_lode_resolvent.h"

/* Solves if count is ARB_LODE_NO_CANDIDATES, and otherwise checks. */
chebarb_status arb_lode_dispatch(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode,
                                 const chebarb_candidate_struct * candidates, slong count,
                                 const chebarb_options_t opt);

/* The default method without the driver, for proofs that are built on linear problems. */
typedef struct
{
    int is_singular;
    arb_lode_t ode;          /* with a singular end */
    arb_lode_resolvent_t op; /* without one */
} arb_lode_solver;

/* Copies a verified problem. A sharp solver takes more pieces, and overestimates responses little.
 */
void arb_lode_solver_init(arb_lode_solver * solver, const arb_lode_t ode, int is_sharp);
void arb_lode_solver_clear(arb_lode_solver * solver);
/* Sets `fine` of each function that res lists, as a refiner does. */
chebarb_status arb_lode_solver_enclose(chebarb_result_t res, arb_lode_solver * solver,
                                       const chebarb_request_struct * request,
                                       const chebarb_job_t job);
/* The same to any accuracy, for the right-hand sides and values of another problem, which replace
   the solver's. */
chebarb_status arb_lode_solver_respond(chebarb_result_t res, arb_lode_solver * solver,
                                       const arb_lode_t data, const chebarb_job_t job);

#endif
