/* What a plan holds, and the passes over it. Each pass stops at the first required step that is not
   finite and returns its index, or else the number of steps. */

#ifndef CHEBARB_ARB_EXPR_PLAN_INTERNAL_H
#define CHEBARB_ARB_EXPR_PLAN_INTERNAL_H

#include "arb_expr/internal.h"
#include "base/job.h"
#include "base/job.h"

/* Within 2^-EXPR_NEAR_BITS of its radius, a patch alone gives full accuracy. */
#define EXPR_NEAR_BITS 8

/* The most that the orders of the zeros cancelled at one point may add up to. */
#define EXPR_MAX_ORDER 24

/* A numerator or denominator: holomorphic and at most `bound` on the disc of radius 2^scale. */
typedef struct
{
    slong scale;
    mag_t bound;
    arb_poly_t taylor; /* from the patch's order on */
} expr_part;

/* A quotient near a point where its two parts both vanish to some order. */
typedef struct
{
    slong step, order, terms;
    arb_expr_t point;
    arb_t centre;
    expr_part parts[2];
} expr_patch;

typedef struct arb_expr_tape
{
    arb_expr_t f;
    expr_listing list;
    slong goal, prec;  /* the caller's precision, and that with the bits that cancellation costs */
    acb_ptr values;    /* one for each step; real passes leave the imaginary parts alone */
    slong defined;     /* the steps before this one have finite constants */
    const char * mask; /* if not NULL, passes take only the steps marked here */
    struct expr_range * ranges; /* made at the first range pass */
    slong ranged;               /* the constants before this step have their ranges */
    int is_helper;              /* made by a range pass, so it makes no further plans */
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

static inline int
expr_is_live(const expr_tape * tape, slong i)
{
    return !tape->list.steps[i].node->constant && (tape->mask == NULL || tape->mask[i]);
}

/* Whether a pass may go on although step i is not finite. */
static inline int
expr_is_optional(const expr_tape * tape, slong i)
{
    return tape->list.steps[i].optional && tape->mask == NULL;
}

/* Whether the step lies in a branch, and has an argument that it needs and that is not finite. */
static inline int
expr_lacks_argument(const expr_tape * tape, const expr_step * step, int complex_pass)
{
    const int needed = step->node->op == EXPR_SELECT ? 1 : step->node->count;

    for (int j = 0; step->optional && j < needed; j++)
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

/* Whether a quotient with so many accurate bits might gain from a patch. */
static inline int
expr_wants_patch(const expr_tape * tape, slong i, slong bits)
{
    return tape->num_patches > 0 && bits < tape->goal && !tape->list.steps[i].node->constant;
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

/* Step i's series, from its arguments', but for the constant term; len >= 2. */
void arb_expr_series_step(arb_poly_struct * series, const expr_tape * tape, slong i, const arb_t x,
                          slong len);
/* The same for a patched quotient; the last `order` terms are wrong. */
void arb_expr_series_cancel(arb_poly_struct * series, const expr_tape * tape,
                            const expr_patch * patch, slong len);

/* The series of the masked steps at an exact point, in which the zeros that exact arithmetic shows
   are exact. Returns how many terms are right: fewer than len where patches cancel, 0 on failure.
 */
slong arb_expr_jets(arb_poly_struct * series, expr_tape * tape, const arb_expr_t point,
                    const arb_t centre, slong len);

/* Encloses len >= 2 Taylor coefficients of f at a constant point, with the zeros that exact
   arithmetic shows. Returns 0 if the point is uncertain, or f may not be analytic there. */
int arb_expr_series_at(arb_poly_t res, const arb_expr_t f, const arb_expr_t point, slong len,
                       slong prec);

/* Patches quotient i at the point, if it is provably removable there; 2^scale is the first radius
   tried. */
int arb_expr_patch_add(expr_tape * tape, slong i, const arb_expr_t point, slong scale);
void arb_expr_patch_clear(expr_patch * patch);
/* Narrows the value of quotient i by its patches. */
void arb_expr_patches_evaluate(acb_t res, const expr_tape * tape, slong i, const acb_t z);
void arb_expr_patches_evaluate_real(arb_t res, const expr_tape * tape, slong i, const arb_t x);

/* exp(-1 / x) for x > 0, and 0 at 0; and the entire function (x - 1) zeta(x). Texts name neither.
 */
extern const expr_function arb_expr_flat, arb_expr_regular_zeta;

/* Whether, in [lo, hi], f is proved to be continuous at its zeros and to be 0 on no interval. */
int arb_expr_has_thin_zeros(const arb_expr_t f, const fmpq_t lo, const fmpq_t hi, slong prec);

/* The tape's f, for [lo, hi], with sums and products of quotients over one denominator, tan, gamma
   and zeta counting as quotients; with xlogx for u log u; and with J and I of fractional order as
   powers times entire functions. If `bold`, products with log u or a negative power of u are split
   into a quotient by u and a continuous function, and the exponential of a quotient becomes 0 at a
   pole, although that may take other points from the domain. Returns how many functions it
   extended. */
slong arb_expr_together(arb_expr_t res, const expr_tape * tape, const fmpq_t lo, const fmpq_t hi,
                        int bold);
int arb_expr_is_fractional_bessel(const expr_node * node);
int arb_expr_is_quotient(const expr_node * node);

static inline int
expr_applies(const expr_node * node, const char * name)
{
    return node->op == EXPR_APPLY && strcmp(node->function->name, name) == 0;
}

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
