/* The driver: from proved models of any accuracy to the result that the options ask for. It picks
   the accuracy, joins pieces, truncates to a near-best polynomial or subtracts the candidates, and
   encloses the error. Every method of solving and of approximating is a refiner behind it. */

#ifndef CHEBARB_DRIVER_INTERNAL_H
#define CHEBARB_DRIVER_INTERNAL_H

#include "result/internal.h"

/* How accurate the models should be. None of it is trusted: the driver reads the remainders. */
typedef struct
{
    /* For each function, the remainder to reach. Where it is infinite, reach 2^-bits times that
       function's size instead. */
    mag_srcptr tol;
    slong bits;
    /* If not negative, the result will have this degree, and a refiner that can see the series'
       tail beyond it may stop at, or go on to, a remainder of 2^-tail_bits times that tail. */
    slong degree, tail_bits;
    /* A narrow piece around a jump should be well below 2^-depth of the interval. */
    slong depth;
} chebarb_request_struct;

/* Why asking a refiner for more would not help. */
enum
{
    CHEBARB_FINAL_DATA = 1, /* the data's radii set the remainders */
    CHEBARB_FINAL_LIMIT = 2 /* a work limit or the method itself does */
};

/* Sets `fine` of each of res's functions, and `slope` if the job's options ask for slopes, with
   any number of pieces and jumps. The ends a and b must be about as accurate as the
   models. When asking for more would not help, it sets *final to the reason and still succeeds. It
   sets a function's zero_at_a or zero_at_b if it can prove it. A refiner is called again with the
   same state. */
typedef chebarb_status (*chebarb_refine_func)(chebarb_result_t res, int * final, void * state,
                                              const chebarb_request_struct * request,
                                              const chebarb_job_t job);

/* Completes the functions that were appended to res. candidates is NULL, or has one for each.
   When only a claim fails (CHEBARB_CAUSE_CLAIM), res is complete and valid all the same. */
chebarb_status chebarb_drive(chebarb_result_t res, chebarb_refine_func refine, void * state,
                             const chebarb_candidate_struct * candidates, const chebarb_job_t job);
/* The same for a refiner whose time goes to transforms at full precision. Unless a ratio is asked
   for, the driver then seeks no error that would take them too long to reveal. */
chebarb_status chebarb_drive_transforms(chebarb_result_t res, chebarb_refine_func refine,
                                        void * state, const chebarb_candidate_struct * candidates,
                                        const chebarb_job_t job);

/* Whether the candidate is well formed, and its degree. */
chebarb_status chebarb_candidate_verify(slong * degree, const chebarb_candidate_t c,
                                        const chebarb_job_t job);
/* The candidate on [a, b], with radii that sum to at most tol if precision can achieve that. */
chebarb_status chebarb_candidate_evaluate(arb_chebfun_t res, const chebarb_candidate_t c,
                                          const arb_t a, const arb_t b, const mag_t tol, slong prec,
                                          const chebarb_job_t job);
/* The bound claimed for a piece lies from low to high; both are infinite if there is none. */
void chebarb_candidate_get_claim(mag_t low, mag_t high,
                                 const chebarb_candidate_piece_struct * piece,
                                 const chebarb_job_t job);
/* Fails, as the error of piece i of so many lies from least to most and is not below the claim. */
chebarb_status chebarb_candidate_reject(const mag_t least, const mag_t most, const mag_t claimed,
                                        slong i, slong count, const chebarb_job_t job);

#endif
