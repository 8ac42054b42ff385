#include "arb_lode/internal.h"

/* Whether one condition says that a derivative of an unknown is exactly 0 at the point. Its weight
   is not 0, or no solution would be unique. */
static int
is_pinned_to_zero(const arb_lode_t ode, slong unknown, slong derivative, const arb_expr_t point)
{
    for (slong i = 0; i < ode->num_probes; i++)
    {
        const arb_lode_probe_struct * probe = ode->probes + i;
        slong sharing = 0;

        if (probe->is_integral || probe->unknown != unknown || probe->derivative != derivative ||
            !arb_expr_is_zero(ode->values + probe->condition) ||
            !arb_expr_equal(probe->point, point))
            continue;
        for (slong j = 0; j < ode->num_probes; j++)
            sharing += ode->probes[j].condition == probe->condition;
        if (sharing == 1)
            return 1;
    }
    return 0;
}

void
arb_lode_list_function(chebarb_result_t res, const arb_lode_t ode, slong unknown, slong derivative)
{
    chebarb_result_append(res, unknown, derivative);

    chebarb_function_struct * f = res->functions + res->length - 1;

    f->zero_at_a = is_pinned_to_zero(ode, unknown, derivative, ode->a);
    f->zero_at_b = is_pinned_to_zero(ode, unknown, derivative, ode->b);
}

static chebarb_status
list_candidates(chebarb_result_t res, const arb_lode_t ode,
                const chebarb_candidate_struct * candidates, slong count, const chebarb_job_t job)
{
    for (slong i = 0; i < count; i++)
    {
        const slong unknown = candidates[i].unknown, derivative = candidates[i].derivative;

        if (unknown < 0 || unknown >= ode->unknowns || derivative < 0 ||
            derivative > arb_lode_order(ode, unknown))
            return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                                "a candidate must be for an unknown, or for a derivative of it up "
                                "to its order");
        arb_lode_list_function(res, ode, unknown, derivative);
    }
    return CHEBARB_SUCCESS;
}

chebarb_status
arb_lode_begin(chebarb_result_t res, chebarb_job_t job, chebarb_reason_t why, const arb_lode_t ode,
               const chebarb_candidate_struct * candidates, slong count,
               const chebarb_options_t opt)
{
    chebarb_status status = chebarb_job_start(job, why, opt);
    const chebarb_method method = job->opt->method;

    chebarb_result_reset(res, method == CHEBARB_METHOD_DEFAULT ? CHEBARB_METHOD_RESOLVENT : method);
    if (status == CHEBARB_SUCCESS)
        status = arb_lode_verify(why, ode);
    if (status == CHEBARB_SUCCESS)
        status = arb_lode_verify_slopes(ode, job);
    if (status != CHEBARB_SUCCESS)
        return status;
    if (count == 0)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no candidate to check");
    if (count > 0)
        return list_candidates(res, ode, candidates, count, job);

    for (slong j = 0; j < ode->unknowns; j++)
    {
        const slong last = job->opt->derivatives ? arb_lode_order(ode, j) : 0;

        for (slong d = 0; d <= last; d++)
            arb_lode_list_function(res, ode, j, d);
    }
    return CHEBARB_SUCCESS;
}
