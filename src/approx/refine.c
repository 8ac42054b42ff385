#include <math.h>
#include "approx/refiner.h"
#include "arb_expr/share.h"

/* The first series tried may be this many times longer than the degree or the bits. */
#define SERIES_FACTOR 4
/* The length of a piece's series: at least this, or the number of bits. */
#define PIECE_SERIES WORD(50)
/* Coefficients that are fewer bits than this above the goal will not be in the answer. */
#define WEAK_BITS WORD(14)
/* A steep function is too large or too small if its size's exponent has more bits than this. */
#define EXPONENT_BITS 64
/* The bits of a goal that is absolute. */
#define NO_BITS (2 * CHEBARB_PREC_LIMIT)

typedef struct
{
    approx_problem_struct * problem;
    const chebarb_request_struct * request;
    const chebarb_job_struct * job;
    ellipse_samples_t samples; /* on the whole interval */
    ellipse_goal_struct goal;
    mag_t tol;
} refinement;

/* The largest coefficient from `degree` on, as a share of the size, or 0 if it is lost in noise. */
static double
visible_tail(const ellipse_samples_t s, slong degree)
{
    double * envelope = flint_malloc((s->n + 1) * sizeof *envelope);

    arb_chebmodel_samples_envelope(envelope, s, s->n);

    double tail = envelope[degree];

    flint_free(envelope);
    return tail;
}

/* Samples more densely until the series is seen beyond the degree or has sunk into the noise, and
   returns what is seen there. */
static double
look_beyond(ellipse_samples_t s, slong degree)
{
    for (slong n = ELLIPSE_MIN_NODES; !arb_chebmodel_samples_fill(s, NULL, n); n = 2 * s->n)
    {
        slong last = s->n - s->n / 8;
        double tail = visible_tail(s, FLINT_MIN(degree + 1, last));

        if (degree < last || tail == 0)
            return tail;
    }
    return 0;
}

static slong
goal_bits(const refinement * w)
{
    return FLINT_MIN(w->goal.bits, arb_chebmodel_bits_between(w->problem->size, w->tol));
}

/* A low degree needs little accuracy, and slopes need much whatever the tolerance. */
static void
choose_goal(refinement * w)
{
    const chebarb_request_struct * request = w->request;
    ellipse_samples_struct * s = w->samples;
    int absolute = mag_is_finite(request->tol), slopes = w->job->opt->slopes;
    mag_t x;

    mag_init(x);
    w->goal = (ellipse_goal_struct){.tol = w->tol, .bits = absolute ? NO_BITS : request->bits};
    if (absolute)
        mag_set(w->tol, request->tol);
    if (!absolute && !slopes && request->degree >= 0 && arb_expr_degree(w->problem->f) < 0)
    {
        mag_set_d(x, look_beyond(s, request->degree));
        if (!mag_is_zero(x))
            mag_mul(w->tol, x, s->size);
        mag_mul_2exp_si(w->tol, w->tol, -request->tail_bits);
    }
    if (!arb_chebmodel_samples_fill(s, NULL, ELLIPSE_MIN_NODES))
        mag_sub_lower(x, s->size, s->noise);
    else
        mag_zero(x);
    if (mag_cmp(x, s->noise) > 0)
        mag_max(w->problem->size, w->problem->size, x);
    mag_mul_2exp_si(x, w->problem->size, -request->bits);
    if (absolute && slopes && !mag_is_zero(x))
        mag_min(w->tol, w->tol, x);
    mag_clear(x);
}

static chebarb_status
model_whole(chebarb_function_struct * f, int * final, chebarb_reason_t why, refinement * w,
            slong max_len)
{
    int slopes = w->job->opt->slopes;
    arb_chebmodel_t model, slope;

    arb_chebmodel_init(model);
    arb_chebmodel_init(slope);
    w->goal.max_len = max_len;

    chebarb_status status =
        chebarb_approx_model(model, slopes ? slope : NULL, final, why, w->samples, &w->goal);
    const approx_span_struct * whole = w->samples->source.param;

    if (!status)
        arb_chebmodel_swap(arb_chebfun_append(f->fine, whole->hi), model);
    if (!status && slopes)
        arb_chebmodel_swap(arb_chebfun_append(f->slope, whole->hi), slope);
    if (mag_is_finite(w->samples->size))
        mag_max(w->problem->size, w->problem->size, w->samples->size);
    arb_chebmodel_clear(model);
    arb_chebmodel_clear(slope);
    return status;
}

static int
oscillates_too_fast(refinement * w)
{
    arb_t range;

    arb_init(range);
    chebarb_span_range(range, w->samples->source.param, w->samples);

    int fast = arb_is_finite(range) &&
               chebarb_approx_waves(w->samples, range) > (double) w->job->opt->max_degree;

    arb_clear(range);
    return fast;
}

static void
locate_peak(arb_t x, const ellipse_samples_t s)
{
    slong peak = 0;

    for (slong j = 1; j <= s->n; j++)
        if (arf_cmpabs(arb_midref(s->values + j), arb_midref(s->values + peak)) > 0)
            peak = j;
    arb_set_si(x, peak);
    arb_div_si(x, x, s->n, s->prec);
    arb_cos_pi(x, x, s->prec);
    arb_mul(x, x, s->half, s->prec);
    arb_add(x, x, s->mid, s->prec);
}

/* Whether f is so steep at its largest sample that it needs a degree above the limit. For exp(c t)
   on [-1, 1], the square of the degree is more than c times the bits. */
static int
rises_too_fast(refinement * w)
{
    ellipse_samples_struct * s = w->samples;
    arb_poly_t series;
    arb_t x;
    mag_t slope, most;

    if (arb_chebmodel_samples_fill(s, NULL, ELLIPSE_MIN_NODES))
        return 0;
    arb_poly_init(series);
    arb_init(x);
    mag_init(slope);
    mag_init(most);
    locate_peak(x, s);
    arb_expr_plan_evaluate_series(series, s->plan, x, 2);
    arb_poly_get_coeff_arb(x, series, 1);
    arb_mul(x, x, s->half, MAG_BITS);
    if (arb_is_finite(x))
        arb_get_mag_lower(slope, x);
    mag_mul_ui(slope, slope, goal_bits(w));
    mag_mul_ui(most, s->size, w->job->opt->max_degree);
    mag_mul_ui(most, most, w->job->opt->max_degree);

    int steep = mag_cmp(slope, most) > 0;

    arb_poly_clear(series);
    arb_clear(x);
    mag_clear(slope);
    mag_clear(most);
    return steep;
}

/* Tiny samples may have missed a spike, so the range must be as tiny as ranges can show. */
static int
is_out_of_scale(refinement * w)
{
    const mag_struct * size = w->problem->size;

    if (fmpz_bits(MAG_EXPREF(size)) <= EXPONENT_BITS || mag_cmp_2exp_si(size, 0) > 0)
        return fmpz_bits(MAG_EXPREF(size)) > EXPONENT_BITS;

    arb_t range;
    mag_t most;

    arb_init(range);
    mag_init(most);
    chebarb_span_range(range, w->samples->source.param, w->samples);
    arb_get_mag(most, range);

    int tiny = mag_cmp_2exp_si(most, -ELLIPSE_HIDDEN_BITS) < 0;

    arb_clear(range);
    mag_clear(most);
    return tiny;
}

/* Whether one long series beats pieces, after a short one has failed for the given cause. A
   singularity that is too weak to show in the samples, or at the degree, is left to the pieces. */
static int
needs_long_series(refinement * w, chebarb_cause cause)
{
    const chebarb_options_struct * opt = w->job->opt;

    if (opt->piecewise || (opt->degree >= 0 && cause != CHEBARB_CAUSE_LIMIT) ||
        oscillates_too_fast(w) || rises_too_fast(w))
        return 0;
    return look_beyond(w->samples, APPROX_SHORT_SERIES / 2) >
           ldexp(1, (int) (WEAK_BITS - FLINT_MAX(goal_bits(w), 2 * WEAK_BITS)));
}

/* Fails if the job has been stopped, which a failure of the ellipse method may mean. */
static chebarb_status
check_stopped(const refinement * w)
{
    const chebarb_job_struct * job = w->samples->source.job;

    if (job->why->cause == CHEBARB_CAUSE_NONE)
        return CHEBARB_SUCCESS;
    return chebarb_fail(w->job->why, job->why->cause, "%s", job->why->message);
}

static chebarb_status
model(chebarb_function_struct * f, int * final, refinement * w)
{
    const chebarb_options_struct * opt = w->job->opt;
    approx_problem_struct * problem = w->problem;
    slong bits = goal_bits(w);
    slong len = FLINT_MAX(APPROX_SHORT_SERIES, SERIES_FACTOR * FLINT_MAX(bits, opt->degree));
    chebarb_status status = check_stopped(w);
    chebarb_reason_t why = {{.cause = CHEBARB_CAUSE_NONE}};

    if (!status && bits > opt->max_prec)
        status = chebarb_fail(w->job->why, CHEBARB_CAUSE_LIMIT,
                              "that accuracy takes %ld bits, more than the limit of %ld; ask for "
                              "less or raise the limit",
                              (long) bits, (long) opt->max_prec);
    if (status || !model_whole(f, final, why, w, len))
        return status;
    arb_chebmodel_samples_extend(w->samples);
    problem->removable = w->samples->extended;
    if ((status = check_stopped(w)))
        return status;
    if (!problem->bounded && (status = chebarb_approx_find_pole(problem, w->job)))
        return status;
    problem->bounded = 1;
    if (is_out_of_scale(w) && rises_too_fast(w))
        return chebarb_fail(
            w->job->why, CHEBARB_CAUSE_LIMIT,
            "the function's size is beyond 2^(2^%d) or its inverse, and changes too "
            "fast to follow; shorten the interval, or approximate its logarithm",
            EXPONENT_BITS);
    if (needs_long_series(w, why->cause) && !check_stopped(w) &&
        !model_whole(f, final, NULL, w, opt->max_degree))
        return CHEBARB_SUCCESS;
    if ((status = check_stopped(w)))
        return status;
    w->goal.max_len = FLINT_MAX(PIECE_SERIES, bits);
    return chebarb_approx_subdivide(f, final, problem, &w->goal, w->job);
}

/* Whether exact evaluation shows that f vanishes at the end with that share, 0 or 1. */
static int
vanishes_at(refinement * w, slong share)
{
    approx_span_t point;
    arb_t value;

    chebarb_span_init(point, w->problem);
    arb_init(value);
    fmpq_set_si(point->lo, share, 1);
    fmpq_set(point->hi, point->lo);
    chebarb_span_range(value, point, w->samples);

    const approx_problem_struct * p = w->problem;
    int zero =
        arb_is_zero(value) || (arb_contains_zero(value) &&
                               arb_expr_vanishes_at(p->f, share ? p->b : p->a, w->samples->prec));

    chebarb_span_clear(point);
    arb_clear(value);
    return zero;
}

/* Sets the ends as accurately as the models and their narrowest piece call for. */
static void
set_ends(chebarb_function_struct * f, const refinement * w)
{
    slong depth = 0;

    for (slong i = 0; i < f->fine->length; i++)
        depth = FLINT_MAX(depth, (slong) fmpz_bits(fmpq_denref(f->fine->breaks + i)));

    slong prec = FLINT_MAX(w->samples->prec, goal_bits(w) + ELLIPSE_GUARD_BITS) + depth;

    arb_expr_get_arb(f->fine->a, w->problem->a, prec + w->problem->offset);
    arb_expr_get_arb(f->fine->b, w->problem->b, prec + w->problem->offset);
    arb_set(f->slope->a, f->fine->a);
    arb_set(f->slope->b, f->fine->b);
}

static slong
first_prec(const approx_problem_struct * problem, const chebarb_request_struct * request)
{
    slong bits = request->bits;

    if (mag_is_finite(request->tol) && !mag_is_zero(problem->size))
        bits = arb_chebmodel_bits_between(problem->size, request->tol);
    return bits + ELLIPSE_GUARD_BITS;
}

chebarb_status
chebarb_approx_refine(chebarb_result_t res, int * final, void * state,
                      const chebarb_request_struct * request, const chebarb_job_t job)
{
    refinement w = {.problem = state, .request = request, .job = job};
    chebarb_function_struct * f = res->functions;
    chebarb_reason_t stop = {{.cause = CHEBARB_CAUSE_NONE}};
    chebarb_job_struct watched = *job;
    approx_span_t whole;

    chebarb_span_init(whole, w.problem);

    ellipse_source_struct source = chebarb_span_source(whole, job->opt->max_prec);

    watched.why = stop;
    source.job = &watched;
    mag_init(w.tol);
    arb_chebmodel_samples_init(w.samples, &source,
                               FLINT_MAX(first_prec(w.problem, request), job->opt->prec));
    arb_chebfun_reset(f->fine, w.samples->a, w.samples->b);
    arb_chebfun_reset(f->slope, w.samples->a, w.samples->b);
    choose_goal(&w);

    chebarb_status status = model(f, final, &w);

    if (!status)
    {
        *final = !*final ? 0 : w.problem->uncertain ? CHEBARB_FINAL_DATA : CHEBARB_FINAL_LIMIT;
        set_ends(f, &w);
        if (w.problem->enveloped)
            chebarb_approx_keep_values(f);
        f->zero_at_a = job->opt->slopes && vanishes_at(&w, 0);
        f->zero_at_b = job->opt->slopes && vanishes_at(&w, 1);
        chebarb_result_set_detail_si(res, "model_pieces", f->fine->length);
        chebarb_result_set_detail_si(res, "model_degree", arb_chebfun_degree(f->fine));
    }
    arb_chebmodel_samples_clear(w.samples);
    chebarb_span_clear(whole);
    mag_clear(w.tol);
    return status;
}
