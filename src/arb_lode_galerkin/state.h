/* What a validated operator holds, and how it solves its problem. */

#ifndef CHEBARB_GALERKIN_STATE_H
#define CHEBARB_GALERKIN_STATE_H

#include "arb_lode_galerkin/newton.h"
#include "base/bits.h"

/* The accuracy of a first solution, in bits. */
#define GALERKIN_FIRST_BITS 80

typedef struct arb_lode_galerkin_state
{
    arb_lode_t ode;
    galerkin_equation equation;
    galerkin_newton newton;
    arb_abmat_factors corrector; /* for guessing; there are none while its order is 0 */
    arb_chebmodel_struct * jet;  /* the solution */
    slong bits;                  /* the accuracy that `jet` was sought with; 0 before that */
} galerkin_state;

/* As arb_lode_galerkin_set_lode, for a verified problem and an empty op. */
chebarb_status galerkin_build(arb_lode_galerkin_t op, const arb_lode_t ode,
                              const arb_lode_galerkin_params_t params, const chebarb_job_t job);
/* Fails if op is empty, and otherwise starts the job. */
chebarb_status galerkin_start(chebarb_job_t job, chebarb_reason_t why, const arb_lode_galerkin_t op,
                              const chebarb_options_t opt);

/* Refines phi, exact polynomials, to about 2^-bits of its size, and sets their residual. */
chebarb_status galerkin_refine(arb_chebmodel_struct * phi, arb_chebmodel_struct * residual,
                               galerkin_state * state, const galerkin_ivp * ivp, slong bits,
                               const chebarb_job_t job);

/* Returns 1 if each condition gives one initial value at the origin; they are then in `values`,
   indexed like a jet. */
int galerkin_initial_values(arb_ptr values, const galerkin_equation * eq);
/* Encloses the left-hand sides of the conditions, for the function with this jet. */
chebarb_status galerkin_apply_conditions(arb_ptr res, const galerkin_equation * eq,
                                         const arb_chebmodel_struct * jet, const chebarb_job_t job);

/* Proves that one solution exists, and sets state->jet with at least that many bits sought. */
chebarb_status galerkin_solve(galerkin_state * state, slong bits, const chebarb_job_t job);

#endif
