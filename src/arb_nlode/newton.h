/* Newton's method on proved linear solves, as a refiner for the driver. */

#ifndef CHEBARB_NLODE_NEWTON_H
#define CHEBARB_NLODE_NEWTON_H

#include "arb_nlode/tube.h"

typedef struct
{
    const nlode_system * sys;
    const chebarb_candidate_struct * candidates;
    slong num_candidates;

    chebarb_result_t iterate; /* a jet, of about `known` correct bits; no pieces at first */
    slong known;
    slong loss; /* the bits that errors are expected to grow by */
    slong steps;

    chebarb_result_t solution; /* a jet that holds the solution, once one is proved */
    /* The tube of the first proof, unless the solution is the only one. It holds no other even when
       it is 2^widening times as wide. */
    nlode_tube home;
    slong widening;
    int is_proved;
} nlode_newton;

void nlode_newton_init(nlode_newton * newton, const nlode_system * sys,
                       const chebarb_candidate_struct * candidates, slong count);
void nlode_newton_clear(nlode_newton * newton);

/* Its state is an nlode_newton. */
chebarb_status nlode_refine(chebarb_result_t res, int * final, void * state,
                            const chebarb_request_struct * request, const chebarb_job_t job);

/* output.c: sets the models of the result's functions, its constants and its isolation. */
void nlode_output(chebarb_result_t res, const nlode_newton * newton, int slopes);

/* drive.c: solves the problem, or checks `count` candidates; as arb_lode_begin. */
chebarb_status nlode_answer(chebarb_result_t res, chebarb_reason_t why, const arb_nlode_t ode,
                            const chebarb_candidate_struct * candidates, slong count,
                            const chebarb_options_t opt);

/* step.c */

/* One step from the iterate. */
typedef struct
{
    nlode_tube tube;
    arb_lode_solver solver;
    chebarb_result_t result, error; /* jets */
    int has_solver;
} nlode_step_struct;

/* Initialises the step, whether or not it fails, and encloses its result to the tolerances,
   working with the request's bits. */
chebarb_status nlode_step_init(nlode_step_struct * step, const nlode_newton * newton,
                               const chebarb_request_struct * request, const chebarb_job_t job);
void nlode_step_clear(nlode_step_struct * step);
/* If a tube around the step's centre contracts, sets the solution. It is the same at each call. */
chebarb_status nlode_step_prove(nlode_tube_outcome * outcome, nlode_step_struct * step,
                                nlode_newton * newton, const chebarb_job_t job);

#endif
