#include "arb_lode_galerkin/state.h"

/* The models from which the kernel is rounded to doubles. */
#define KERNEL_PREC 72
#define UNKNOWNS_LIMIT 100
/* Expanding the kernel takes time cubic in an unknown's order. */
#define ORDER_LIMIT 50

static chebarb_status
verify_params(chebarb_reason_t why, const arb_lode_galerkin_params_t params)
{
    if (params->transform != ARB_LODE_GALERKIN_AUTOMATIC &&
        params->transform != ARB_LODE_GALERKIN_FUNCTION &&
        params->transform != ARB_LODE_GALERKIN_DERIVATIVE)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the transform is none of the three");
    if (params->n < -1 || params->h < -1 || params->d < -1 || params->max_n < 1 ||
        params->max_entries < 1)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "n, h and d must be -1 or more, and the limits positive");
    if (params->ratio != 0 && !(params->ratio > 1))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the ratio must be above 1");
    return CHEBARB_SUCCESS;
}

static chebarb_status
verify_size(chebarb_reason_t why, const arb_lode_t ode)
{
    int fits = ode->unknowns <= UNKNOWNS_LIMIT;

    for (slong j = 0; fits && j < ode->unknowns; j++)
        fits = arb_lode_order(ode, j) <= ORDER_LIMIT;
    if (fits)
        return CHEBARB_SUCCESS;
    return chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                        "Newton-Galerkin takes at most %d unknowns, of orders up to %d; use the "
                        "default method",
                        UNKNOWNS_LIMIT, ORDER_LIMIT);
}

/* From the kernel's units to the unknowns' own; returns res. */
static mag_ptr
true_units(mag_ptr res, mag_srcptr matrix, const galerkin_kernel * kernel)
{
    const slong p = kernel->p;
    for (slong i = 0; i < p * p; i++)
        mag_mul_2exp_si(res + i, matrix + i, kernel->exponents[i / p] - kernel->exponents[i % p]);
    return res;
}

static void
publish(arb_lode_galerkin_t op)
{
    const galerkin_newton * newton = &op->state->newton;
    const galerkin_lipschitz * lambda = &newton->lambda;
    const slong size = lambda->p * lambda->p;
    mag_ptr matrices = _mag_vec_init(4 * size);

    op->transform = op->state->equation.transform;
    op->p = lambda->p;
    op->n = newton->n;
    op->h = newton->h;
    op->d = newton->d;
    op->lipschitz = true_units(matrices, lambda->total, &newton->kernel);
    op->approximation = true_units(matrices + size, lambda->approximation, &newton->kernel);
    op->truncation = true_units(matrices + 2 * size, lambda->truncation, &newton->kernel);
    op->coefficients = true_units(matrices + 3 * size, lambda->coefficients, &newton->kernel);
}

chebarb_status
galerkin_build(arb_lode_galerkin_t op, const arb_lode_t ode,
               const arb_lode_galerkin_params_t params, const chebarb_job_t job)
{
    arb_lode_galerkin_params_t defaults;

    arb_lode_galerkin_params_init(defaults);
    if (params == NULL)
        params = defaults;

    chebarb_status status = verify_params(job->why, params);
    if (!status)
        status = verify_size(job->why, ode);
    if (status)
        return status;

    galerkin_state * state = op->state = flint_calloc(1, sizeof(galerkin_state));
    arb_lode_init(state->ode, ode->unknowns);
    arb_lode_set(state->ode, ode);
    galerkin_equation_init(&state->equation, state->ode, params->transform);
    state->jet = galerkin_models_init(state->equation.count);

    status = galerkin_equation_fit_prec(&state->equation, KERNEL_PREC, job);
    if (!status)
        status = galerkin_newton_search(&state->newton, &state->equation, params, job);
    if (status)
        arb_lode_galerkin_clear(op);
    else
        publish(op);
    return status;
}

chebarb_status
arb_lode_galerkin_set_lode(arb_lode_galerkin_t op, chebarb_reason_t why, const arb_lode_t ode,
                           const arb_lode_galerkin_params_t params, const chebarb_options_t opt)
{
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, why, opt);

    arb_lode_galerkin_clear(op);
    if (!status)
        status = arb_lode_verify_regular(why, ode);
    return status ? status : galerkin_build(op, ode, params, job);
}

chebarb_status
galerkin_start(chebarb_job_t job, chebarb_reason_t why, const arb_lode_galerkin_t op,
               const chebarb_options_t opt)
{
    if (op->state == NULL)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the operator is empty; set it from a problem first");
    return chebarb_job_start(job, why, opt);
}
