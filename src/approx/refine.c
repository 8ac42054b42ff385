#include "approx/guess/goal.h"
#include "arb_expr_plan/internal.h"

/* The first series tried may be this many times longer than the degree or the bits. */
#define SERIES_FACTOR 4
/* The length of a piece's series: at least this, or the number of bits. */
#define PIECE_SERIES WORD(50)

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
    slong bits = chebarb_approx_goal_bits(w);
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
    ellipse_samples_extend(w->samples);
    problem->removable = w->samples->extended;
    if ((status = check_stopped(w)))
        return status;
    if (!problem->bounded && (status = chebarb_approx_find_pole(problem, w->job)))
        return status;
    problem->bounded = 1;
    if (chebarb_approx_is_out_of_scale(w))
        return chebarb_fail(
            w->job->why, CHEBARB_CAUSE_LIMIT,
            "the function's size is beyond 2^(2^%d) or its inverse, and changes too "
            "fast to follow; shorten the interval, or approximate its logarithm",
            EXPONENT_BITS);
    if (chebarb_approx_needs_long_series(w, why->cause) && !check_stopped(w) &&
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

void
chebarb_approx_complete(chebarb_result_t res, const approx_problem_struct * problem, slong prec)
{
    chebarb_function_struct * f = res->functions;
    slong depth = 0;

    for (slong i = 0; i < f->fine->length; i++)
        depth = FLINT_MAX(depth, (slong) fmpz_bits(fmpq_denref(f->fine->breaks + i)));
    arb_expr_get_arb(f->fine->a, problem->a, prec + depth + problem->offset);
    arb_expr_get_arb(f->fine->b, problem->b, prec + depth + problem->offset);
    arb_set(f->slope->a, f->fine->a);
    arb_set(f->slope->b, f->fine->b);
    chebarb_result_set_detail_si(res, "model_pieces", f->fine->length);
    chebarb_result_set_detail_si(res, "model_degree", arb_chebfun_degree(f->fine));
}

static slong
first_prec(const approx_problem_struct * problem, const chebarb_request_struct * request)
{
    slong bits = request->bits;

    if (mag_is_finite(request->tol) && !mag_is_zero(problem->size))
        bits = ellipse_bits_between(problem->size, request->tol);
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
    ellipse_samples_init(w.samples, &source,
                         FLINT_MAX(first_prec(w.problem, request), job->opt->prec));
    arb_chebfun_reset(f->fine, w.samples->a, w.samples->b);
    arb_chebfun_reset(f->slope, w.samples->a, w.samples->b);
    chebarb_approx_choose_goal(&w);

    chebarb_status status = model(f, final, &w);

    if (!status)
    {
        *final = !*final ? 0 : w.problem->uncertain ? CHEBARB_FINAL_DATA : CHEBARB_FINAL_LIMIT;
        chebarb_approx_complete(
            res, w.problem,
            FLINT_MAX(w.samples->prec, chebarb_approx_goal_bits(&w) + ELLIPSE_GUARD_BITS));
        if (w.problem->enveloped)
            chebarb_approx_keep_values(f);
        f->zero_at_a = job->opt->slopes && vanishes_at(&w, 0);
        f->zero_at_b = job->opt->slopes && vanishes_at(&w, 1);
    }
    ellipse_samples_clear(w.samples);
    chebarb_span_clear(whole);
    mag_clear(w.tol);
    return status;
}
