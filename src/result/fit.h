/* The driver's steps: from one function's `fine` to its `fun`, `lower` and `bound`. */

#ifndef CHEBARB_FIT_H
#define CHEBARB_FIT_H

#include "arb_chebfun/pieces.h"
#include "result/driver.h"

typedef struct
{
    int by_degree; /* be near-best with len coefficients; otherwise reach tol with few */
    int elastic;   /* tol gives way to the limit on the pieces, and on each piece to its noise */
    mag_t tol;     /* above noise, unless elastic or 0; by degree, an error too small to matter */
    mag_t noise;   /* fine's distance from its midpoints */
    slong len;     /* the most coefficients of a piece */
    double ratio;  /* for sup norms */
    slong prec;
} chebarb_goal_struct;

typedef chebarb_goal_struct chebarb_goal_t[1];

/* Both bounds on the sup norm of f's midpoints from len on. */
void chebarb_tail_norm(mag_t lower, mag_t upper, const arb_chebpoly_t f, slong len, double ratio);
/* Close to the least length at which the sup norm of the tail of f's midpoints is at most tol, and
   both bounds on that norm. */
slong chebarb_least_length(mag_t lower, mag_t upper, const arb_chebpoly_t f, const mag_t tol,
                           double ratio);
/* Truncates one model as the goal asks; by tolerance, the result may be longer than goal->len. */
void chebarb_truncate(arb_chebmodel_t res, mag_t lower, const arb_chebmodel_t f,
                      const chebarb_goal_t goal);

/* Each sets f's fun and lower: as one polynomial, or as few coefficients on several pieces. The
   second goal is never by degree. */
chebarb_status chebarb_fit_whole(chebarb_function_struct * f, const chebarb_goal_t goal,
                                 const chebarb_job_t job);
chebarb_status chebarb_fit_pieces(chebarb_function_struct * f, const chebarb_goal_t goal,
                                  const chebarb_job_t job);

/* Whether the candidate is well formed, and its degree. */
chebarb_status chebarb_candidate_verify(slong * degree, const chebarb_candidate_t c,
                                        const chebarb_job_t job);
/* The candidate on [a, b], with radii that sum to at most tol if precision can achieve that. */
chebarb_status chebarb_candidate_evaluate(arb_chebfun_t res, const chebarb_candidate_t c,
                                          const arb_t a, const arb_t b, const mag_t tol, slong prec,
                                          const chebarb_job_t job);
/* The least positive claim, the options' tolerance included; infinite if there is none. */
void chebarb_candidate_least_claim(mag_t res, const chebarb_candidate_t c, const chebarb_job_t job);
/* Sets f's lower and the remainders of its fun, which holds the candidate. Fails if a claim is not
   proved, and then sets wanted to a remainder of fine that may decide it, or to infinity. */
chebarb_status chebarb_candidate_measure(chebarb_function_struct * f, mag_t wanted,
                                         const chebarb_candidate_t c, const chebarb_goal_t goal,
                                         const chebarb_job_t job);

/* What is known of a function whose error has so far been hidden by its remainder. */
typedef struct
{
    slong length; /* of the series that stood out of the remainder */
    slong idle;   /* rounds in which that did not grow */
    int thrifty;  /* the method transforms at full precision, and no ratio was asked for */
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
