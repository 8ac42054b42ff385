/* Models on dyadic pieces. All pieces of one depth are tried at once, and what one piece finds
   reaches the others only afterwards, so the result does not depend on the number of threads. */

#include <math.h>
#include <stdlib.h>
#include "approx/refiner.h"
#include "arb_chebfun/internal.h"

/* A range that has not shrunk in so many halvings is taken for a jump; a given degree can do
   nothing about a steep front either, so that the smaller number applies. A continuous function
   gets the largest. */
#define FRONT_DEPTH 4096
#define JUMP_DEPTH 160
#define JUMP_DEPTH_AT_DEGREE 48
/* Past the first depth here, a range that creeps, as that of 1/log(x) does at 0, is given up if at
   its pace it would need more than the second, or than the limit on the precision over the third.
 */
#define CREEP_START 1024
#define CREEP_DEPTH 10000
#define CREEP_SHARE 10
/* So many shrinkings to 3/4 gain a bit. */
#define STEPS_PER_BIT 2.4
/* Each singularity takes many pieces: there is no hope of isolating more than the limit on the
   pieces over this number, as when abs is applied to a function that vanishes on an interval. */
#define PIECES_PER_KINK 16
/* Nor is there if, by the first depth here, they have multiplied through so many halvings in a row:
   then rounding in the ranges is what makes them. */
#define SURGE_START 20
#define SURGE_DEPTH 8
/* Past the first depth here, rounding may be what takes a range out of the domain; it is tried
   again with the bits that a zero of this order costs. */
#define EDGE_DEPTH 8
#define EDGE_ORDER 8
/* Pieces that are tried between two ticks of the job. */
#define BATCH 64
/* The coefficients of all pieces never take more bits than this. */
#define MAX_TOTAL_BITS 2e9
/* The degree that a piecewise result may spend on oscillation, for each piece allowed. */
#define PIECE_WAVES 20

typedef struct
{
    approx_span_t span;
    arb_chebmodel_t model, slope;
    int done, final;
    int rough;     /* it seems to hold a singularity, or did before it was halved */
    arb_t range;   /* holds its values; at first, it is the range of the piece that was halved */
    mag_t size;    /* the largest value seen */
    mag_t mark;    /* the radius that the range had ... */
    slong stalled; /* ... this many halvings ago, and still almost has */
    slong step;    /* the halvings that its last shrinking to 3/4 took */
    slong pace;    /* the lesser of that and the step before */
    double waves;  /* about the degree that its oscillations call for */
} piece_struct;

typedef struct
{
    piece_struct * entries;
    slong length, alloc;
} piece_list;

typedef struct
{
    approx_problem_struct * problem;
    ellipse_goal_struct goal;
    mag_t tol;
    piece_list open, closed;
    slong depth, first; /* of the open pieces, and of the batch among them */
    slong rough;        /* pieces of the last depth that seemed singular */
    slong surge;        /* depths in a row at which they have multiplied */
    slong jump_depth;
    double total_bits;
    const chebarb_job_struct * job;
} subdivision;

static piece_struct *
list_push(piece_list * list)
{
    if (list->length == list->alloc)
    {
        list->alloc = 2 * list->alloc + 4;
        list->entries = flint_realloc(list->entries, list->alloc * sizeof *list->entries);
    }
    return list->entries + list->length++;
}

/* Appends a half of the span; returns it. */
static piece_struct *
push_half(piece_list * list, const approx_span_t span, int upper)
{
    piece_struct * p = list_push(list);

    *p = (piece_struct){0};
    chebarb_span_init_half(p->span, span, upper);
    arb_chebmodel_init(p->model);
    arb_chebmodel_init(p->slope);
    arb_init(p->range);
    arb_indeterminate(p->range);
    mag_init(p->size);
    mag_init(p->mark);
    mag_inf(p->mark);
    return p;
}

static void
piece_clear(piece_struct * p)
{
    chebarb_span_clear(p->span);
    arb_chebmodel_clear(p->model);
    arb_chebmodel_clear(p->slope);
    arb_clear(p->range);
    mag_clear(p->size);
    mag_clear(p->mark);
}

static void
list_clear(piece_list * list)
{
    for (slong i = 0; i < list->length; i++)
        piece_clear(list->entries + i);
    flint_free(list->entries);
}

static void
close_with_range(piece_struct * p, ellipse_samples_t s, int slopes)
{
    arb_chebfun_set_range(p->model, p->range);
    p->done = 1;
    if (!slopes)
        return;

    arb_t x;

    arb_init(x);
    arb_union(x, s->a, s->b, s->prec);
    chebarb_approx_taylor_coefficient(x, s, x, 1);
    arb_chebfun_set_range(p->slope, x);
    arb_clear(x);
}

/* Whether the range is hardly wider than the data's radii make a single value. */
static int
is_blurred(ellipse_samples_t s, const arb_t range)
{
    arb_t value;

    arb_init(value);
    arb_expr_plan_evaluate(value, s->plan, s->mid);
    mag_mul_ui(arb_radref(value), arb_radref(value), 5);
    mag_mul_2exp_si(arb_radref(value), arb_radref(value), -2);

    int blurred = arb_is_finite(value) && mag_cmp(arb_radref(range), arb_radref(value)) <= 0;

    arb_clear(value);
    return blurred;
}

/* Where rounding leaves the piece no finite range, it keeps that of the larger piece. */
static void
find_range(piece_struct * p, ellipse_samples_t s, slong depth)
{
    arb_t range;

    arb_init(range);
    chebarb_span_range(range, p->span, s);
    if (!arb_is_finite(range) && depth > EDGE_DEPTH)
    {
        ellipse_samples_set_prec(s, s->prec + EDGE_ORDER * depth);
        chebarb_span_range(range, p->span, s);
    }
    p->stalled++;
    if (arb_is_finite(range))
        arb_set(p->range, range);
    if (arb_is_finite(range) && mag_cmp(arb_radref(range), p->mark) < 0)
    {
        mag_mul_ui(p->mark, arb_radref(range), 3);
        mag_mul_2exp_si(p->mark, p->mark, -2);
        p->pace = FLINT_MIN(p->step, p->stalled);
        p->step = p->stalled;
        p->stalled = 0;
    }
    arb_clear(range);
}

static int
is_swamped(const subdivision * w)
{
    return (w->depth > SURGE_START && w->surge >= SURGE_DEPTH) ||
           w->rough > FLINT_MAX(w->job->opt->max_pieces / PIECES_PER_KINK, BATCH);
}

static int
is_creeping(const piece_struct * p, const subdivision * w)
{
    const slong bits = FLINT_MIN(ellipse_bits_between(arb_radref(p->range), w->tol), w->goal.bits);

    return w->depth >= CREEP_START &&
           STEPS_PER_BIT * (double) p->pace * (double) bits >
               (double) FLINT_MAX(CREEP_DEPTH, w->job->opt->max_prec / CREEP_SHARE);
}

/* Closes the piece with a series if it can, or else with its range if halving is of no use. */
static void
try_series(piece_struct * p, const subdivision * w, ellipse_samples_t s)
{
    const chebarb_options_struct * opt = w->job->opt;
    ellipse_goal_struct goal = w->goal;
    chebarb_reason_t why;

    if (!p->rough)
        goal.max_len = FLINT_MAX(goal.max_len, APPROX_SHORT_SERIES);
    p->done =
        !chebarb_approx_model(p->model, opt->slopes ? p->slope : NULL, &p->final, why, s, &goal);
    p->rough = !p->done && why->cause == CHEBARB_CAUSE_DOMAIN;
    if (mag_is_finite(s->size))
        mag_sub_lower(p->size, s->size, s->noise);
    if (p->done || !arb_is_finite(p->range))
        return;
    p->final = p->stalled >= w->jump_depth || w->depth >= opt->max_prec ||
               (p->rough && (is_swamped(w) || is_creeping(p, w))) ||
               (w->problem->uncertain && is_blurred(s, p->range));
    if (p->final)
        close_with_range(p, s, opt->slopes);
    else if (!p->rough)
        p->waves = chebarb_approx_waves(s, p->range);
}

static slong
bits_needed(const subdivision * w, const mag_t size)
{
    return FLINT_MIN(ellipse_bits_between(size, w->tol), w->goal.bits);
}

static void
try_piece(slong i, void * param)
{
    const subdivision * w = param;
    const chebarb_options_struct * opt = w->job->opt;
    piece_struct * p = w->open.entries + w->first + i;
    ellipse_source_struct source = chebarb_span_source(p->span, opt->max_prec);
    slong prec = bits_needed(w, w->problem->size) + ELLIPSE_GUARD_BITS;
    ellipse_samples_t s;

    /* An exponential loses as many bits as its value's exponent has. */
    prec += FLINT_MAX(0, (slong) fmpz_bits(MAG_EXPREF(w->problem->size)) - ELLIPSE_GUARD_BITS / 2);
    ellipse_samples_init(s, &source, FLINT_MAX(prec, opt->prec));
    ellipse_samples_extend(s);
    find_range(p, s, w->depth);
    if (arb_is_finite(p->range) && mag_cmp(arb_radref(p->range), w->tol) <= 0)
    {
        close_with_range(p, s, opt->slopes);
        arb_get_mag_lower(p->size, p->range);
    }
    else
        try_series(p, w, s);
    ellipse_samples_clear(s);
}

/* Fails if a piece that stays open shows that there is no hope. */
static chebarb_status
review(subdivision * w, const piece_struct * p, double * waves)
{
    const chebarb_options_struct * opt = w->job->opt;
    double most = (double) opt->max_degree;

    if (opt->piecewise)
        most = (double) (opt->max_pieces * PIECE_WAVES);
    *waves += p->waves;
    if (!arb_is_finite(p->range) && (w->depth >= APPROX_POLE_DEPTH || is_swamped(w)))
        return chebarb_span_fail_unbounded(w->job->why, p->span);
    if (*waves > fmax(most, (double) APPROX_SHORT_SERIES))
        return chebarb_span_fail(w->job->why, CHEBARB_CAUSE_LIMIT, p->span,
                                 "the function oscillates too fast for the limits on the degree "
                                 "and the pieces,",
                                 "; shorten the interval or raise the limits");
    if (w->closed.length + w->open.length >= opt->max_pieces || w->total_bits > MAX_TOTAL_BITS)
        return chebarb_span_fail(w->job->why, CHEBARB_CAUSE_LIMIT, p->span,
                                 "the function needs too many pieces",
                                 "; ask for less, or raise the limit on the pieces");
    return CHEBARB_SUCCESS;
}

static chebarb_status
try_open_pieces(subdivision * w)
{
    chebarb_status status = CHEBARB_SUCCESS;
    double waves = 0;

    for (w->first = 0; w->first < w->open.length && !status; w->first += BATCH)
    {
        slong count = FLINT_MIN(BATCH, w->open.length - w->first);

        chebarb_parallel_for(try_piece, w, count);
        status = chebarb_job_tick(w->job, "subdividing", w->closed.length + w->first + count, 0);
        for (slong i = 0; i < count && !status; i++)
        {
            const piece_struct * p = w->open.entries + w->first + i;

            mag_max(w->problem->size, w->problem->size, p->size);
            w->total_bits += (double) (p->model->poly->length * bits_needed(w, p->size));
            if (!p->done)
                status = review(w, p, &waves);
        }
    }
    return status;
}

static void
halve_open_pieces(subdivision * w)
{
    piece_list next = {0};

    slong before = w->rough;

    w->rough = 0;

    for (piece_struct * p = w->open.entries; p < w->open.entries + w->open.length; p++)
    {
        if (p->done)
        {
            *list_push(&w->closed) = *p;
            continue;
        }
        w->rough += p->rough;
        for (int upper = 0; upper < 2; upper++)
        {
            piece_struct * half = push_half(&next, p->span, upper);

            arb_set(half->range, p->range);
            mag_set(half->mark, p->mark);
            half->stalled = p->stalled;
            half->step = p->step;
            half->pace = p->pace;
            half->rough = p->rough;
        }
        piece_clear(p);
    }
    flint_free(w->open.entries);
    w->open = next;
    w->surge = 4 * w->rough > 5 * before ? w->surge + 1 : 0;
}

static int
compare_pieces(const void * p, const void * q)
{
    return fmpq_cmp(((const piece_struct *) p)->span->lo, ((const piece_struct *) q)->span->lo);
}

static void
collect(chebarb_function_struct * res, int * final, subdivision * w)
{
    qsort(w->closed.entries, w->closed.length, sizeof(piece_struct), compare_pieces);
    for (piece_struct * p = w->closed.entries; p < w->closed.entries + w->closed.length; p++)
    {
        *final |= p->final && mag_cmp(p->model->err_sup, w->tol) > 0;
        arb_chebmodel_swap(arb_chebfun_append(res->fine, p->span->hi), p->model);
        if (w->job->opt->slopes)
            arb_chebmodel_swap(arb_chebfun_append(res->slope, p->span->hi), p->slope);
    }
}

chebarb_status
chebarb_approx_subdivide(chebarb_function_struct * res, int * final,
                         approx_problem_struct * problem, const ellipse_goal_struct * goal,
                         const chebarb_job_t job)
{
    subdivision w = {.problem = problem, .goal = *goal, .job = job};
    chebarb_status status = CHEBARB_SUCCESS;
    approx_span_t whole;

    mag_init(w.tol);
    w.goal.tol = w.tol;
    w.jump_depth = FRONT_DEPTH;
    if (chebarb_approx_may_jump(problem->f))
        w.jump_depth =
            mag_is_zero(job->opt->tol) && job->opt->degree >= 0 ? JUMP_DEPTH_AT_DEGREE : JUMP_DEPTH;
    chebarb_span_init(whole, problem);
    push_half(&w.open, whole, 0);
    push_half(&w.open, whole, 1);
    chebarb_span_clear(whole);
    for (w.depth = 1; w.open.length > 0 && !status; w.depth++)
    {
        mag_mul_2exp_si(w.tol, problem->size, -goal->bits);
        mag_max(w.tol, w.tol, goal->tol);
        if (!(status = try_open_pieces(&w)))
            halve_open_pieces(&w);
    }
    *final = 0;
    if (!status)
        collect(res, final, &w);
    list_clear(&w.open);
    list_clear(&w.closed);
    mag_clear(w.tol);
    return status;
}
