/* The driver's steps for candidates, and its search for an error that the remainder hides. */

#ifndef CHEBARB_DRIVER_STEPS_H
#define CHEBARB_DRIVER_STEPS_H

#include "driver/internal.h"
#include "fit/internal.h"

/* The least positive claim, the options' tolerance included; infinite if there is none. */
void chebarb_candidate_least_claim(mag_t res, const chebarb_candidate_t c, const chebarb_job_t job);
/* Sets f's lower and the remainders of its fun, which holds the candidate. Fails if a claim is not
   proved, and then sets wanted to a remainder of fine that may decide it, or to infinity. */
chebarb_status chebarb_candidate_measure(chebarb_function_struct * f, mag_t wanted,
                                         const chebarb_candidate_t c, const chebarb_goal_t goal,
                                         const chebarb_job_t job);

/* How the work on a function ended. */
typedef struct
{
    int final;       /* as a refiner's */
    int gave_way;    /* the default tolerance gave way to the noise, or to the limit on pieces */
    int chopped;     /* the noise, not the wanted degree, ended the series */
    int looks_exact; /* more precision revealed no more of the series */
    mag_t size;      /* if the tolerance gave way, a lower bound on the function's sup norm */
    double ratio;
    const chebarb_reason_struct * setback; /* why the last round failed, if it has a cause */
} chebarb_outcome_struct;

/* Sets f's `missed` and `shortfall`. */
void chebarb_note_shortfall(chebarb_function_struct * f, const chebarb_outcome_struct * outcome);

/* Raises the bound of a fit, which so far leaves out the narrow pieces, to hold on them too. */
void chebarb_widen_to_narrow_pieces(chebarb_function_struct * f, const chebarb_job_t job);

/* What is known of a function whose error has so far been hidden by its remainder. */
typedef struct
{
    slong length;          /* of the series that stood out of the remainder */
    slong idle;            /* rounds in which that did not grow */
    int limits_transforms; /* the method transforms at full precision, and no ratio was asked for */
} chebarb_search_struct;

/* How many more bits may reveal the error at a degree, given a series f that shows the decay, and
   fine's remainder; 0 when it is time to stop. */
slong chebarb_search_bits(chebarb_search_struct * search, const arb_chebfun_t f,
                          const arb_chebfun_t fine, const mag_t noise, slong degree,
                          slong max_prec);
/* The same when there is no decay to go by. */
slong chebarb_search_idle_bits(chebarb_search_struct * search, const arb_chebfun_t fine,
                               int thorough);

#endif
