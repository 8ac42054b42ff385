/* What one round of the refiner aims at, and whether it tries one series or pieces. */

#ifndef CHEBARB_APPROX_GOAL_H
#define CHEBARB_APPROX_GOAL_H

#include "approx/refiner.h"

/* A steep function is too large or too small if its size's exponent has more bits than this. */
#define EXPONENT_BITS 64

typedef struct
{
    approx_problem_struct * problem;
    const chebarb_request_struct * request;
    const chebarb_job_struct * job;
    ellipse_samples_t samples; /* on the whole interval */
    ellipse_goal_struct goal;
    mag_t tol;
} refinement;

/* Sets the goal and its tolerance from the request. */
void chebarb_approx_choose_goal(refinement * w);
slong chebarb_approx_goal_bits(const refinement * w);
/* Whether f is too large or too small, and too steep, to follow. */
int chebarb_approx_is_out_of_scale(refinement * w);
int chebarb_approx_needs_long_series(refinement * w, chebarb_cause cause);

#endif
