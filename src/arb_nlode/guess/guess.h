/* Guesses about a nonlinear problem. The proofs hold whatever these return. */

#ifndef CHEBARB_NLODE_GUESS_H
#define CHEBARB_NLODE_GUESS_H

#include "arb_nlode/newton.h"

/* solution.c: sets the iterate, `known` and `loss`, or says why no solution was found. */
chebarb_status nlode_guess_solution(nlode_newton * newton, const chebarb_job_t job);

/* radii.c: sets the cells' radii from their steps, and after so many tries from their reaches too.
   Returns 0 if no tube is likely to contract. */
int nlode_guess_radii(nlode_tube * tube, slong tries);

#endif
