/* Guesses that steer galerkin_refine. Norms are in the kernel's units. */

#ifndef CHEBARB_GALERKIN_STEP_H
#define CHEBARB_GALERKIN_STEP_H

#include "arb_lode_galerkin/state.h"

/* The sum of the polynomials' norms. */
void galerkin_total_norm(mag_t res, const arb_chebmodel_struct * f, const galerkin_kernel * kernel);
/* Sets res to exact polynomials: f's midpoints, less a tail of norm `tol`. Returns the degree. */
slong galerkin_chop_midpoints(arb_chebmodel_struct * res, const arb_chebmodel_struct * f,
                              const galerkin_kernel * kernel, const mag_t tol);
/* The step that the residual asks for; what is below `noise` in it is left out. */
chebarb_status galerkin_newton_step(arb_chebmodel_struct * step, galerkin_state * state,
                                    const arb_chebmodel_struct * residual, const mag_t noise,
                                    const chebarb_job_t job);

#endif
