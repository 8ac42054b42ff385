#include "arb_lode_end/internal.h"
#include "arb_lode_solve/internal.h"

chebarb_status
arb_lode_dispatch(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode,
                  const chebarb_candidate_struct * candidates, slong count,
                  const chebarb_options_t opt)
{
    chebarb_job_t job;
    const chebarb_status status = arb_lode_begin(res, job, why, ode, candidates, count, opt);

    if (status != CHEBARB_SUCCESS)
        return status;

    const int singular = arb_lode_has_singular_end(ode);

    if (singular &&
        (res->method == CHEBARB_METHOD_GALERKIN || res->method == CHEBARB_METHOD_PICARD))
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                            "the leading coefficient vanishes at an end, or another function is "
                            "unbounded there; use the default method");
    switch (res->method)
    {
        case CHEBARB_METHOD_RESOLVENT:
            return singular ? arb_lode_end_drive(res, ode, candidates, job)
                            : arb_lode_resolvent_drive(res, ode, candidates, job);
        case CHEBARB_METHOD_GALERKIN:
            return arb_lode_galerkin_drive(res, ode, candidates, job);
        case CHEBARB_METHOD_PICARD:
            return arb_lode_picard_drive(res, ode, candidates, job);
        default:
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                "the method %s is for explicit functions; an equation takes "
                                "resolvent, galerkin or picard",
                                chebarb_method_name(res->method));
    }
}
