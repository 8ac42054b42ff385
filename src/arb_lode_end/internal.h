/* Linear problems with a regular singular end, where the unknowns are to be bounded. */

#ifndef CHEBARB_ARB_LODE_END_INTERNAL_H
#define CHEBARB_ARB_LODE_END_INTERNAL_H

#include "arb_lode/internal.h"

/* The largest sum of the unknowns' orders. */
#define ARB_LODE_END_ORDER_LIMIT 32

/* A refiner, whose state is a verified arb_lode_struct with a singular end. It is only read. */
chebarb_status arb_lode_end_refine(chebarb_result_t res, int * final, void * ode,
                                   const chebarb_request_struct * request, const chebarb_job_t job);

/* As arb_lode_resolvent_drive. */
chebarb_status arb_lode_end_drive(chebarb_result_t res, const arb_lode_t ode,
                                  const chebarb_candidate_struct * candidates,
                                  const chebarb_job_t job);

#endif
