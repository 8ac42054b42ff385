/* The refiner behind the driver. */

#include "arb_lode_galerkin/state.h"

#define SPARE_BITS 10

static const arb_chebmodel_struct *
model_of(const galerkin_state * state, const chebarb_function_struct * f)
{
    return state->jet + state->equation.first[f->unknown] + f->derivative;
}

/* By how many bits the solution misses the request. */
static slong
missing_bits(const chebarb_result_t res, const galerkin_state * state,
             const chebarb_request_struct * request, slong most)
{
    slong bits = 0;
    mag_t tol;

    mag_init(tol);
    for (slong i = 0; i < res->length; i++)
    {
        const arb_chebmodel_struct * f = model_of(state, res->functions + i);

        mag_set(tol, request->tol + i);
        if (mag_is_inf(tol))
        {
            arb_chebpoly_norm_l1(tol, f->poly);
            mag_max(tol, tol, f->err_sup);
            mag_mul_2exp_si(tol, tol, -request->bits);
        }
        bits = FLINT_MAX(bits, chebarb_excess_bits(f->err_sup, tol, most));
    }
    mag_clear(tol);
    return bits;
}

/* Refuses at once a tolerance that is further from the first solution than any precision allowed.
 */
static chebarb_status
admit_tolerance(const chebarb_result_t res, const galerkin_state * state, const chebarb_job_t job)
{
    const slong most = job->opt->max_prec;

    for (slong i = 0; i < res->length && !mag_is_zero(job->opt->tol); i++)
    {
        mag_srcptr error = model_of(state, res->functions + i)->err_sup;
        if (mag_is_finite(error) && chebarb_excess_bits(error, job->opt->tol, most) == most)
            return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                                "the tolerance needs more than the limit of %ld bits; loosen it or "
                                "raise the limit",
                                (long) most);
    }
    return CHEBARB_SUCCESS;
}

static void
set_functions(chebarb_result_t res, const galerkin_state * state, int slopes)
{
    const galerkin_equation * eq = &state->equation;
    const slong prec = arb_lode_end_prec(eq->ode, eq->prec);
    arb_t a, b;

    arb_init(a);
    arb_init(b);
    arb_expr_get_arb(a, eq->ode->a, prec);
    arb_expr_get_arb(b, eq->ode->b, prec);
    for (chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
    {
        arb_chebfun_set_chebmodel(f->fine, model_of(state, f), a, b);
        if (slopes && f->derivative < eq->orders[f->unknown])
            arb_chebfun_set_chebmodel(f->slope, model_of(state, f) + 1, a, b);
    }
    arb_clear(a);
    arb_clear(b);
}

static chebarb_status
refine(chebarb_result_t res, int * final, void * param, const chebarb_request_struct * request,
       const chebarb_job_t job)
{
    galerkin_state * state = param;
    const slong most = job->opt->max_prec;

    chebarb_status status = galerkin_solve(state, FLINT_MIN(GALERKIN_FIRST_BITS, most), job);
    if (!status)
        status = admit_tolerance(res, state, job);
    if (status)
        return status;

    const slong missing = missing_bits(res, state, request, most);
    if (missing > 0)
        status = galerkin_solve(state, FLINT_MIN(state->bits + missing + SPARE_BITS, most), job);
    if (status)
        return status;

    if (missing_bits(res, state, request, most) > 0 && arb_lode_is_uncertain(state->ode))
        *final = CHEBARB_FINAL_DATA;
    else if (state->bits >= most)
        *final = CHEBARB_FINAL_LIMIT;
    set_functions(res, state, job->opt->slopes);
    return CHEBARB_SUCCESS;
}

static chebarb_status
drive(chebarb_result_t res, const arb_lode_galerkin_t op,
      const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    const chebarb_status status = chebarb_drive(res, refine, op->state, candidates, job);
    const int function = op->transform == ARB_LODE_GALERKIN_FUNCTION;

    chebarb_result_set_detail(res, "transform", function ? "\"function\"" : "\"derivative\"");
    chebarb_result_set_detail_si(res, "n", op->n);
    chebarb_result_set_detail_si(res, "h", op->h);
    chebarb_result_set_detail_si(res, "d", op->d);
    chebarb_result_set_detail_matrix(res, "lipschitz", op->lipschitz, op->p);
    chebarb_result_set_detail_si(res, "precision", op->state->equation.prec);
    return status;
}

chebarb_status
arb_lode_galerkin_solve(chebarb_result_t res, chebarb_reason_t why, arb_lode_galerkin_t op,
                        const chebarb_options_t opt)
{
    chebarb_job_t job;
    chebarb_status status = galerkin_start(job, why, op, opt);

    if (!status)
        status = arb_lode_begin(res, job, why, op->state->ode, NULL, ARB_LODE_NO_CANDIDATES, opt);
    if (!status)
        status = arb_lode_verify_count(why, op->state->ode);
    res->method = CHEBARB_METHOD_GALERKIN;
    return status ? status : drive(res, op, NULL, job);
}

chebarb_status
arb_lode_galerkin_drive(chebarb_result_t res, const arb_lode_t ode,
                        const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    arb_lode_galerkin_t op;

    arb_lode_galerkin_init(op);

    chebarb_status status = galerkin_build(op, ode, NULL, job);
    if (!status)
        status = drive(res, op, candidates, job);
    arb_lode_galerkin_clear(op);
    return status;
}
