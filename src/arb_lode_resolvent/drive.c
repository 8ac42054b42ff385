/* The validator behind the driver, for one solve and as an object. */

#include "arb_lode_resolvent/resolvent.h"

chebarb_status
arb_lode_resolvent_drive(chebarb_result_t res, const arb_lode_t ode,
                         const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    resolvent_t state;

    resolvent_init(state, ode);

    const chebarb_status status = chebarb_drive(res, resolvent_refine, state, candidates, job);

    resolvent_clear(state);
    return status;
}

chebarb_status
resolvent_answer(chebarb_result_t res, chebarb_reason_t why, resolvent_t state,
                 const chebarb_candidate_struct * candidates, slong count,
                 const chebarb_options_t opt)
{
    chebarb_job_t job;
    chebarb_status status = arb_lode_begin(res, job, why, state->sys->ode, candidates, count, opt);

    if (status == CHEBARB_SUCCESS)
        status = arb_lode_verify_count(why, state->sys->ode);
    if (status != CHEBARB_SUCCESS)
        return status;
    if (res->method != CHEBARB_METHOD_RESOLVENT)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "a resolvent operator cannot run the method %s",
                            chebarb_method_name(res->method));
    return chebarb_drive(res, resolvent_refine, state, candidates, job);
}
