/* Bisection on ranges alone is far cheaper than on models, so it refuses sooner. */

#include "approx/refiner.h"
#include "arb_expr_plan/internal.h"
#include "base/spoil.h"

/* The search gives up, without a verdict, after so many ranges. */
#define BUDGET 4000

typedef struct
{
    ellipse_samples_t whole;
    slong budget;
    arb_t range;
    const chebarb_job_struct * job;
} search_struct;

/* Whether f is larger in the middle of the second span than in the middle of the first. */
static int
rises(search_struct * w, const approx_span_struct * halves)
{
    arb_ptr values = _arb_vec_init(2);
    fmpq_t share;

    fmpq_init(share);
    for (int i = 0; i < 2; i++)
    {
        fmpq_add(share, halves[i].lo, halves[i].hi);
        fmpq_div_2exp(share, share, 1);
        arb_expr_point_at(values + i, halves->problem->a, halves->problem->b, share,
                          w->whole->prec);
        arb_expr_plan_evaluate(values + i, w->whole->plan, values + i);
        arb_abs(values + i, values + i);
    }

    int res = arb_lt(values, values + 1);

    _arb_vec_clear(values, 2);
    fmpq_clear(share);
    return res;
}

/* Overestimation hides a pole among many spans without a finite range, so the search climbs. */
static chebarb_status
search_span(search_struct * w, const approx_span_t span, slong depth)
{
    if (w->budget-- <= 0)
        return CHEBARB_SUCCESS;
    chebarb_span_range(w->range, span, w->whole);
    if (chebarb_spoiled_choice(arb_is_finite(w->range)))
        return CHEBARB_SUCCESS;
    if (depth == APPROX_POLE_DEPTH)
        return chebarb_span_fail_unbounded(w->job->why, span);

    chebarb_status status = chebarb_job_tick(w->job, "looking for poles", 0, 0);
    approx_span_struct halves[2];

    chebarb_span_init_half(halves, span, 0);
    chebarb_span_init_half(halves + 1, span, 1);
    for (int first = rises(w, halves), i = 0; i < 2 && !status; i++)
        status = search_span(w, halves + (i ^ first), depth + 1);
    chebarb_span_clear(halves);
    chebarb_span_clear(halves + 1);
    return status;
}

chebarb_status
chebarb_approx_find_pole(const approx_problem_struct * problem, const chebarb_job_t job)
{
    search_struct w = {.budget = BUDGET, .job = job};
    approx_span_t whole;

    chebarb_span_init(whole, problem);

    ellipse_source_struct source = chebarb_span_source(whole, job->opt->max_prec);

    ellipse_samples_init(w.whole, &source, FLINT_MAX(2 * APPROX_POLE_DEPTH, job->opt->prec));
    ellipse_samples_extend(w.whole);
    arb_init(w.range);

    chebarb_status status = search_span(&w, whole, 0);

    arb_clear(w.range);
    ellipse_samples_clear(w.whole);
    chebarb_span_clear(whole);
    return status;
}
