/* What a plan holds, and the passes over it. Each pass returns the number of steps if the last one
 * is finite, and may stop at a step that is not. */

#ifndef CHEBARB_ARB_EXPR_PLAN_INTERNAL_H
#define CHEBARB_ARB_EXPR_PLAN_INTERNAL_H

#include "base/job.h"
#include "germ/internal.h"

/* The expansions of a step around a point at which it has a limit. They are in an earlier step, the
   variable or a function of it. */
typedef struct
{
    slong step, variable;
    arb_expr_t f, point; /* f gives the step from the variable */
    arb_t centre;
    int is_holomorphic;      /* and then the right side serves for all */
    germ_expansion sides[2]; /* left and right */
    int has_side[2];
} expr_patch;

/* Exact ends of a step's values. */
typedef struct expr_range
{
    fmpq_t lo, hi;
    int known;
} expr_range;

typedef struct arb_expr_tape
{
    arb_expr_t f;
    expr_listing list;
    slong goal, prec; /* the caller's precision, and that with the bits that cancellation costs */
    acb_ptr values;   /* one for each step; real passes leave the imaginary parts alone */
    slong defined;    /* the steps before this one have finite constants */
    int is_lenient;   /* passes go on past every step that is not finite */
    expr_range * ranges; /* made at the first range pass */
    slong ranged;        /* the constants before this step have their ranges */
    int is_helper;       /* made by a range pass, so it makes no further plans */
    /* If not NULL, the constant that a range pass's lower or upper end was rounded outwards from.
     */
    const arb_expr_struct * true_ends[2];
    expr_patch * patches;
    slong num_patches;
    const chebarb_job_struct * job; /* may be NULL; once its time is up, no function has a value */
} expr_tape;

/* Whether the step may be slow, and comes too late. */
static inline int
expr_is_overdue(const expr_tape * tape, const expr_step * step)
{
    return tape->job != NULL && (step->node->op == EXPR_APPLY || step->node->op == EXPR_CALLBACK) &&
           chebarb_job_expired(tape->job);
}

static inline arb_ptr
expr_real_value(const expr_tape * tape, slong i)
{
    return acb_realref(tape->values + i);
}

/* Whether a pass may go on although step i is not finite. */
static inline int
expr_is_optional(const expr_tape * tape, slong i)
{
    return tape->list.steps[i].optional || (tape->is_lenient && i + 1 < tape->list.length);
}

/* Whether the step has an argument that it needs and that is not finite. */
static inline int
expr_lacks_argument(const expr_tape * tape, const expr_step * step, int complex_pass)
{
    const int needed = step->node->op == EXPR_SELECT ? 1 : step->node->count;

    for (int j = 0; (step->optional || tape->is_lenient) && j < needed; j++)
    {
        acb_srcptr value = tape->values + step->args[j];

        if (!(complex_pass ? acb_is_finite(value) : arb_is_finite(acb_realref(value))))
            return 1;
    }
    return 0;
}

/* The step that a selection takes on the whole ball, or -1. Unless the condition is constant, an
   `open` choice also holds near the ball. */
static inline slong
expr_choice(const expr_tape * tape, const expr_step * step, int open)
{
    arb_srcptr u = expr_real_value(tape, step->args[0]);

    if (arb_is_positive(u))
        return step->args[1];
    if (open && !arb_expr_is_constant(step->node->args))
        return arb_is_negative(u) ? step->args[2] : -1;
    return arb_is_nonpositive(u) ? step->args[2] : -1;
}

/* Shallow copies of a function's parameters. */
static inline void
expr_parameters(arb_ptr params, const expr_tape * tape, const expr_step * step)
{
    for (int j = 0; j + 1 < step->node->count; j++)
        params[j] = *expr_real_value(tape, step->args[j]);
}

/* Computes the constants afresh. */
void arb_expr_tape_set_prec(expr_tape * tape, slong prec);

/* Step i in ball arithmetic, from the values of its arguments. */
void arb_expr_real_step(expr_tape * tape, slong i, const arb_t x);
slong arb_expr_real_pass(expr_tape * tape, const arb_t x);
slong arb_expr_complex_pass(expr_tape * tape, const acb_t z, int holomorphic);

/* A real pass that also follows each step's ends. It covers [lo, hi] within x, or all x if NULL. */
slong arb_expr_range_pass(expr_tape * tape, const arb_t x, const fmpq * lo, const fmpq * hi);
/* Tries by its ends a constant step that ball arithmetic left not finite. */
int arb_expr_range_constant(expr_tape * tape, slong i);
void arb_expr_ranges_clear(expr_tape * tape);
void arb_expr_interval_ball(arb_t res, const fmpq_t lo, const fmpq_t hi, slong prec);
/* Exact ends around x; returns 0 if x is not finite or is too large. */
int arb_expr_ball_interval(fmpq_t lo, fmpq_t hi, const arb_t x, slong prec);

/* Patches step i where an earlier step, its `variable`, has this value, if it provably has a limit
   there. Only the right side counts if side > 0, and the left if side < 0. The radius is at most
   2^*scale, which becomes the one taken. `domain` holds the two ends of the interval of x. */
int arb_expr_patch_add(expr_tape * tape, slong i, slong variable, const arb_expr_t point, int side,
                       const fmpq * domain, slong * scale);
void arb_expr_patch_clear(expr_patch * patch);
/* Narrow the value of step i by its patches, in the three passes that have one. */
void arb_expr_patches_real(expr_tape * tape, slong i, int has_ranges);
void arb_expr_patches_complex(expr_tape * tape, slong i);
void arb_expr_patches_series(arb_poly_struct * series, expr_tape * tape, slong i, slong len);

/* Guesses where to patch between a and b, which lo and hi are rounded from. The tape is lenient.
   Returns the number of points. */
slong arb_expr_patch_interval(expr_tape * tape, const arb_t a, const arb_t b, const fmpq_t lo,
                              const fmpq_t hi);

/* Whether, in [lo, hi], f is proved to be continuous at its zeros and to be 0 on no interval. */
int arb_expr_has_thin_zeros(const arb_expr_t f, const fmpq_t lo, const fmpq_t hi, slong prec);

/* Points and parts of an interval [a, b] with constant ends, named by their shares of it */

/* The bits that are lost to the ends' distance from 0. */
slong arb_expr_offset_bits(const arb_expr_t a, const arb_expr_t b);

/* Encloses a + share (b - a), with prec bits beyond those of the share's denominator. */
void arb_expr_point_at(arb_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share,
                       slong prec);

/* Encloses the plan's values between two shares, ends included. Rational ends stay exact, and so
   do a and b, so they may be those of the function's domain. */
void arb_expr_range_between(arb_t res, arb_expr_plan_t plan, const arb_expr_t a, const arb_expr_t b,
                            const fmpq_t lo, const fmpq_t hi, slong prec);

/* Whether exact arithmetic shows that f is analytic and 0 at a constant end, as sin(x) is at pi. */
int arb_expr_vanishes_at(const arb_expr_t f, const arb_expr_t end, slong prec);

/* A readable point between two shares, for messages; free it with flint_free. */
char * arb_expr_place_str(const arb_expr_t a, const arb_expr_t b, const fmpq_t lo, const fmpq_t hi);

/* Tests on the constants of a problem: its ends, points, weights and values */

/* An exact point that this precision cannot tell from an end of the interval is that end. */
#define ARB_EXPR_DECISION_PREC 16384

/* Whether c is proved to be a finite real constant, or a negative one. */
int arb_expr_is_number(const arb_expr_t c);
int arb_expr_is_negative(const arb_expr_t c);

/* Fails as invalid unless the ends are proved to be numbers with a < b. */
chebarb_status arb_expr_verify_interval(chebarb_reason_t why, const arb_expr_t a,
                                        const arb_expr_t b);

#endif
