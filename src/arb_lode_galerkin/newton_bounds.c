/* See doc/proofs/galerkin.rst, "enclosure". */

#include "arb_lode_galerkin/state.h"

/* Which derivative of unknown j the candidate is for. */
static slong
power_of(const galerkin_equation * eq, slong j)
{
    return eq->transform == ARB_LODE_GALERKIN_FUNCTION ? 0 : eq->orders[j];
}

static void
enclose(mag_ptr lower, mag_ptr upper, const galerkin_state * state, const galerkin_ivp * ivp,
        const arb_chebpoly_struct * candidate)
{
    const galerkin_equation * eq = ivp->eq;
    arb_chebmodel_struct *phi = galerkin_models_init(2 * eq->p), *residual = phi + eq->p;
    mag_t t;

    mag_init(t);
    for (slong j = 0; j < eq->p; j++)
    {
        const slong power = power_of(eq, j);
        arb_chebmodel_set_chebpoly(phi + j, candidate + j);
        galerkin_orient(phi + j, eq);
        galerkin_rescale(phi + j, eq, power);
        arb_chebmodel_sub(phi + j, phi + j, ivp->taylor + eq->first[j] + power, eq->prec);
    }
    galerkin_residual(residual, ivp, phi);
    galerkin_newton_enclose(lower, upper, &state->newton, residual);

    for (slong j = 0; j < eq->p; j++)
        for (slong k = 0; k < power_of(eq, j); k++)
        {
            arb_get_mag(t, eq->scale);
            mag_div_lower(lower + j, lower + j, t);
            arb_get_mag_lower(t, eq->scale);
            mag_div(upper + j, upper + j, t);
        }
    galerkin_models_clear(phi, 2 * eq->p);
    mag_clear(t);
}

chebarb_status
arb_lode_galerkin_newton_bounds(mag_ptr lower, mag_ptr upper, chebarb_reason_t why,
                                arb_lode_galerkin_t op, const arb_chebpoly_struct * candidate,
                                slong prec)
{
    chebarb_job_t job;
    chebarb_status status = galerkin_start(job, why, op, NULL);

    if (!status && prec > job->opt->max_prec)
        status = chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "the precision passes the limit of %ld",
                              (long) job->opt->max_prec);
    if (!status)
        status = galerkin_equation_fit_prec(&op->state->equation, FLINT_MAX(prec, 2), job);
    if (status)
        return status;

    const galerkin_equation * eq = &op->state->equation;
    arb_ptr values = _arb_vec_init(eq->count);

    if (galerkin_initial_values(values, eq))
    {
        galerkin_ivp ivp;
        galerkin_ivp_init(&ivp, eq, values, 0);
        enclose(lower, upper, op->state, &ivp, candidate);
        galerkin_ivp_clear(&ivp);
    }
    else
        status = chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                              "one Newton step needs initial values at an end of the interval; "
                              "use arb_lode_galerkin_validate");
    _arb_vec_clear(values, eq->count);
    return status;
}
