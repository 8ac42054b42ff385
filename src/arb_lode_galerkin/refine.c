/* Iterative refinement. The proof needs only that the residual returned is that of phi. */

#include "arb_lode_galerkin/guess/step.h"

/* A step that should gain more bits than this is itself found by refinement, at a lower precision.
 */
#define RECURSION_BITS 300

/* Improves the step, where that is worth it, to gain half of `bits` or all that is missing. Then
   only a few residuals need the full precision. */
static chebarb_status
lengthen_step(arb_chebmodel_struct * step, galerkin_state * state, const galerkin_ivp * ivp,
              arb_chebmodel_struct * residual, slong bits, slong missing, const chebarb_job_t job)
{
    const slong gain = FLINT_MIN(bits / 2, missing) + 8;
    if (gain <= RECURSION_BITS)
        return CHEBARB_SUCCESS;

    galerkin_equation coarse = *ivp->eq;
    const galerkin_ivp inner = {.eq = &coarse, .psi = residual};
    arb_chebmodel_struct * rest = galerkin_models_init(coarse.p);

    coarse.prec -= bits - gain;

    const chebarb_status status = galerkin_refine(step, rest, state, &inner, gain, job);
    galerkin_models_clear(rest, coarse.p);
    return status;
}

chebarb_status
galerkin_refine(arb_chebmodel_struct * phi, arb_chebmodel_struct * residual, galerkin_state * state,
                const galerkin_ivp * ivp, slong bits, const chebarb_job_t job)
{
    const galerkin_kernel * kernel = &state->newton.kernel;
    const slong p = kernel->p, prec = ivp->eq->prec;
    arb_chebmodel_struct * step = galerkin_models_init(p);
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t size, moved, limit, t;

    mag_init(size);
    mag_init(moved);
    mag_init(limit);
    mag_init(t);
    mag_inf(limit);
    for (slong round = 0; !status; round++)
    {
        galerkin_residual(residual, ivp, phi);
        galerkin_total_norm(size, phi, kernel);
        mag_mul_2exp_si(t, size, -bits - 8);
        status = galerkin_newton_step(step, state, residual, t, job);
        galerkin_total_norm(moved, step, kernel);
        mag_mul_2exp_si(t, size, -bits);
        if (status || mag_cmp(moved, t) <= 0 || mag_cmp(moved, limit) > 0)
            break;

        status = lengthen_step(step, state, ivp, residual, bits,
                               chebarb_excess_bits(moved, t, bits), job);
        mag_mul_2exp_si(limit, moved, -1);
        for (slong j = 0; j < p; j++)
            arb_chebmodel_sub(phi + j, phi + j, step + j, prec);
        mag_mul_2exp_si(t, t, -8);
        galerkin_chop_midpoints(phi, phi, kernel, t);
        if (!status)
            status = chebarb_job_tick(job, "refining the candidate", round, 0);
    }
    galerkin_models_clear(step, p);
    mag_clear(size);
    mag_clear(moved);
    mag_clear(limit);
    mag_clear(t);
    return status;
}
