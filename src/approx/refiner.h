/* The refiner of the method "ellipse". */

#ifndef CHEBARB_APPROX_REFINER_H
#define CHEBARB_APPROX_REFINER_H

#include "ellipse/internal.h"
#include "driver/internal.h"

/* One series of this length is always tried before the interval is halved. */
#define APPROX_SHORT_SERIES WORD(1024)
/* A part of the interval that has no finite range after so many halvings is refused. */
#define APPROX_POLE_DEPTH WORD(200)

typedef struct
{
    const arb_expr_struct *f, *a, *b;
    int uncertain; /* f or an end depends on a ball with a radius */
    int removable; /* f has, or may have, points 0/0 in the interval */
    int bounded;   /* the search for poles has been made */
    int enveloped; /* some balls in f stand for functions of x */
    int uncut;     /* f has no breaks, or they are left to subdivision */
    slong depth;   /* the least that narrow pieces must have in the next round */
    slong offset;  /* bits lost to the interval's distance from 0 */
    mag_t size;    /* the largest value seen */
} approx_problem_struct;

/* The part of the interval between two shares. */
typedef struct
{
    const approx_problem_struct * problem;
    fmpq_t lo, hi;
} approx_span_struct;

typedef approx_span_struct approx_span_t[1];

/* A new span is the whole interval. */
void chebarb_span_init(approx_span_t span, const approx_problem_struct * problem);
void chebarb_span_clear(approx_span_t span);
/* Sets res, which is new, to the lower or the upper half. */
void chebarb_span_init_half(approx_span_t res, const approx_span_t span, int upper);
/* The span as a source of samples; it must outlive them. */
ellipse_source_struct chebarb_span_source(const approx_span_t span, slong max_prec);
/* Encloses f's values on the span, ends included, with the samples' plan. */
void chebarb_span_range(arb_t res, const approx_span_t span, ellipse_samples_t s);
/* Fails with a message that reads: before, "near x = " and the span's place, after. */
chebarb_status chebarb_span_fail(chebarb_reason_t why, chebarb_cause cause,
                                 const approx_span_t span, const char * before, const char * after);
chebarb_status chebarb_span_fail_unbounded(chebarb_reason_t why, const approx_span_t span);

/* The same function, with the same domain, in a form that ball arithmetic overestimates less. */
void chebarb_approx_rewrite(arb_expr_t res, const arb_expr_t f);
/* Returns 0 only if f is built from continuous functions. */
int chebarb_approx_may_jump(const arb_expr_t f);

/* Points problem->f to res, a copy in which [-1, 1] replaces each fast sine or cosine, and sets
   problem->enveloped if there is one. */
void chebarb_approx_envelop(arb_expr_t res, approx_problem_struct * problem);
/* Reduces the models of such a copy to what holds for the original. */
void chebarb_approx_keep_values(chebarb_function_struct * f);
/* Guesses, from below, the degree that oscillation calls for, given the function's range. */
double chebarb_approx_waves(ellipse_samples_t s, const arb_t range);

/* Looks for a pole or a domain error, and fails with its place. Success proves nothing. */
chebarb_status chebarb_approx_find_pole(const approx_problem_struct * problem,
                                        const chebarb_job_t job);

/* Models the sampled function as ellipse_model does and, unless slope is NULL, its
   derivative with respect to x. */
chebarb_status chebarb_approx_model(arb_chebmodel_t res, arb_chebmodel_t slope, int * final,
                                    chebarb_reason_t why, ellipse_samples_t s,
                                    const ellipse_goal_struct * goal);

/* The Taylor coefficient of the given order, at every point of x. */
void chebarb_approx_taylor_coefficient(arb_t res, ellipse_samples_t s, const arb_t x, slong order);

/* Appends to res->fine, and to res->slope if the options ask for it, models on dyadic pieces. The
   goal's bits count from the size of f on the whole interval. */
chebarb_status chebarb_approx_subdivide(chebarb_function_struct * res, int * final,
                                        approx_problem_struct * problem,
                                        const ellipse_goal_struct * goal, const chebarb_job_t job);

/* Gives the function's models their ends, good to prec bits of the narrowest piece, and sets the
   details. */
void chebarb_approx_complete(chebarb_result_t res, const approx_problem_struct * problem,
                             slong prec);

/* Two of chebarb_refine_func, whose state is an approx_problem_struct. The first cuts at the
   breaks, and runs the second on each piece. */
chebarb_status chebarb_approx_refine_parts(chebarb_result_t res, int * final, void * state,
                                           const chebarb_request_struct * request,
                                           const chebarb_job_t job);
chebarb_status chebarb_approx_refine(chebarb_result_t res, int * final, void * state,
                                     const chebarb_request_struct * request,
                                     const chebarb_job_t job);

/* Approximates f or, unless it is NULL, checks the candidate. */
chebarb_status chebarb_approx_run(chebarb_result_t res, chebarb_reason_t why, const arb_expr_t f,
                                  const arb_expr_t a, const arb_expr_t b,
                                  const chebarb_candidate_struct * candidate,
                                  const chebarb_options_t opt);

#endif
