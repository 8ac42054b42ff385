/* Fitting: from one function's `fine` to its `fun`, `lower` and `bound`. */

#ifndef CHEBARB_FIT_INTERNAL_H
#define CHEBARB_FIT_INTERNAL_H

#include "arb_chebfun/internal.h"
#include "result/internal.h"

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

/* Fails if f jumps by more than one polynomial can follow within the goal's tolerance. */
chebarb_status chebarb_fit_refuse_jumps(const arb_chebfun_t f, const chebarb_goal_t goal,
                                        const chebarb_job_t job);
/* Fails, as one polynomial is too long for a function with a first_break. */
chebarb_status chebarb_fit_refuse_kink(const chebarb_function_struct * f, const chebarb_goal_t goal,
                                       const chebarb_job_t job);

/* Guesses. */

/* Looks for a polynomial of at most len coefficients, and likely at least `least`, that fits f. */
int chebarb_fit_guess(arb_chebpoly_t res, const arb_chebfun_t f, slong least, slong len,
                      const chebarb_goal_t goal);
/* Whether it seems of no use to try that across the start of f's piece i > 0. */
int chebarb_fit_is_rough(const arb_chebfun_t f, slong i, const chebarb_goal_t goal);
/* The length of a polynomial that is still cheap to guess, or of the pieces as they are. */
slong chebarb_fit_short_length(const arb_chebfun_t f, const chebarb_goal_t goal);
/* Whether to stop at the series of length n, which is not yet within room of f. */
int chebarb_fit_gives_up(const arb_chebpoly_t series, slong n, const mag_t room,
                         const arb_chebfun_t f, const chebarb_goal_t goal);
/* Whether a cut passes the limit on the degree by too much to be worth its proof. */
int chebarb_fit_is_far_too_long(const arb_chebpoly_t cut, const chebarb_goal_t goal);

#endif
