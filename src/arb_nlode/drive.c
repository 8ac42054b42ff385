#include "arb_nlode/newton.h"

static chebarb_status
verify_constants(const chebarb_result_t res, const chebarb_job_t job)
{
    char radius[CHEBARB_MAG_TEXT_SIZE];

    for (slong i = 0; i < res->num_constants && !mag_is_zero(job->opt->tol); i++)
        if (mag_cmp(arb_radref(res->constants + i), job->opt->tol) > 0)
        {
            chebarb_mag_format(radius, arb_radref(res->constants + i), 1);
            return chebarb_fail(job->why, CHEBARB_CAUSE_UNCERTAIN,
                                "an unknown constant was enclosed only to within %s; loosen the "
                                "tolerance",
                                radius);
        }
    return CHEBARB_SUCCESS;
}

/* At a singular end the highest derivative is often unbounded, so it is not asked for as a slope.
 */
static void
need_functions(nlode_system * sys, const chebarb_result_t res, int slopes)
{
    for (const chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
    {
        nlode_need(sys, f->unknown, f->derivative);
        if (slopes && f->derivative + sys->is_singular < nlode_order(sys, f->unknown))
            nlode_need(sys, f->unknown, f->derivative + 1);
    }
}

static chebarb_status
drive(chebarb_result_t res, chebarb_reason_t why, nlode_system * sys,
      const chebarb_candidate_struct * candidates, slong count, const chebarb_options_t opt)
{
    chebarb_job_t job;
    nlode_newton newton;

    for (slong i = 0; i < count; i++)
        if (candidates[i].unknown >= sys->ode->unknowns)
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "a candidate must be for an unknown");

    chebarb_status status = arb_lode_begin(res, job, why, sys->shape, candidates, count, opt);

    if (status == CHEBARB_SUCCESS)
        status = nlode_verify_slopes(sys, job);
    if (status != CHEBARB_SUCCESS)
        return status;
    if (res->method != CHEBARB_METHOD_RESOLVENT)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the method %s does not solve nonlinear problems; use the default",
                            chebarb_method_name(res->method));
    chebarb_result_keep_unknowns(res, sys->ode->unknowns);
    need_functions(sys, res, job->opt->slopes);
    nlode_newton_init(&newton, sys, candidates, count);
    status = chebarb_drive(res, nlode_refine, &newton, candidates, job);
    if (status != CHEBARB_SUCCESS && why != NULL && why->cause == CHEBARB_CAUSE_CLAIM &&
        newton.home.count > 0)
        chebarb_fail(why, why->cause, "for the solution found, which may not be the only one, %s",
                     why->message);
    nlode_newton_clear(&newton);
    return status == CHEBARB_SUCCESS ? verify_constants(res, job) : status;
}

chebarb_status
nlode_answer(chebarb_result_t res, chebarb_reason_t why, const arb_nlode_t ode,
             const chebarb_candidate_struct * candidates, slong count, const chebarb_options_t opt)
{
    nlode_system sys;
    chebarb_status status = nlode_system_init(&sys, why, ode);

    chebarb_result_reset(res, CHEBARB_METHOD_RESOLVENT);
    if (status == CHEBARB_SUCCESS)
        status = drive(res, why, &sys, candidates, count, opt);
    nlode_system_clear(&sys);
    return status;
}
