/* The validator without the driver, for proofs that are built on linear problems. */

#ifndef CHEBARB_ARB_LODE_RESOLVENT_INTERNAL_H
#define CHEBARB_ARB_LODE_RESOLVENT_INTERNAL_H

#include "arb_lode/internal.h"
#include "chebarb/arb_lode_resolvent.h"

/* Sets `fine` of each function that res lists, as a refiner does. The problem has been verified. */
chebarb_status _arb_lode_resolvent_enclose(chebarb_result_t res, int * final,
                                           arb_lode_resolvent_t op,
                                           const chebarb_request_struct * request,
                                           const chebarb_job_t job);

/* Before the first solve: a singular point lies 2^-depth of the interval beyond an end. */
void _arb_lode_resolvent_expect_pole(arb_lode_resolvent_t op, slong depth);

/* Takes all the right-hand sides and values from a problem of the same shape. */
void _arb_lode_resolvent_set_data(arb_lode_resolvent_t op, const arb_lode_t data);

/* Before the first solve: treats the equations as uncertain, so that radii are not overestimated.
 */
void _arb_lode_resolvent_keep_sharp(arb_lode_resolvent_t op);

#endif
