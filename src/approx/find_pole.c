/* Bisection on ranges alone is far cheaper than on models, so it refuses sooner. */

#include "approx/refiner.h"

/* The search gives up, without a verdict, after so many ranges. */
#define BUDGET 4000

typedef struct
{
    arb_expr_plan_struct * plan;
    slong prec, budget;
    arb_t range;
    const chebarb_job_struct * job;
} search_struct;

static chebarb_status
search_span(search_struct * w, const approx_span_t span, slong depth)
{
    if (w->budget-- <= 0)
        return CHEBARB_SUCCESS;
    chebarb_span_range(w->range, span, w->plan, w->prec);
    if (arb_is_finite(w->range))
        return CHEBARB_SUCCESS;
    if (depth == APPROX_POLE_DEPTH)
        return chebarb_span_fail_unbounded(w->job->why, span);

    chebarb_status status = chebarb_job_tick(w->job, "looking for poles", 0, 0);

    for (int upper = 0; upper < 2 && !status; upper++)
    {
        approx_span_t half;

        chebarb_span_init_half(half, span, upper);
        status = search_span(w, half, depth + 1);
        chebarb_span_clear(half);
    }
    return status;
}

chebarb_status
chebarb_approx_find_pole(const approx_problem_struct * problem, const chebarb_job_t job)
{
    search_struct w = {.budget = BUDGET, .job = job};
    approx_span_t whole;
    ellipse_samples_t s;

    chebarb_span_init(whole, problem);

    ellipse_source_struct source = chebarb_span_source(whole, job->opt->max_prec);

    arb_chebmodel_samples_init(s, &source, FLINT_MAX(2 * APPROX_POLE_DEPTH, job->opt->prec));
    arb_chebmodel_samples_extend(s);
    arb_init(w.range);
    w.plan = s->plan;
    w.prec = s->prec;

    chebarb_status status = search_span(&w, whole, 0);

    arb_clear(w.range);
    arb_chebmodel_samples_clear(s);
    chebarb_span_clear(whole);
    return status;
}
