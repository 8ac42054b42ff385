/* Corrections to a candidate, from the truncated operator in double precision. */

#include <math.h>
#include "arb_lode_galerkin/guess/step.h"
#include "base/spoil.h"

#define LEAST_DEGREE 32
/* A correction is resolved when its last eighth is below this share of it. */
#define RESOLVED 0x1p-30
/* What is below this share of a correction is rounding noise. */
#define NOISE 0x1p-56
/* The most that a solution and its derivatives may take, in bytes. */
#define MAX_MEMORY 5e8

/* The degree beyond which v holds at most that share of its norm, or -1 if it is not finite. */
static slong
significant_degree(const galerkin_vector * v, slong p, double share)
{
    double norm = 0, tail = 0;
    slong i = v->span.hi - 1;

    for (slong k = 0; k < v->span.hi; k++)
        norm += fabs(v->x[k]);
    while (i > 0 && (tail += fabs(v->x[i])) <= share * norm)
        i--;
    return isfinite(norm) ? i / p : -1;
}

/* Whether a solution of this degree fits, at the precision that it is to have in the end. */
static int
solution_fits(const galerkin_equation * eq, slong degree)
{
    const double bytes = (double) eq->prec / 8 + (double) sizeof(arb_struct);
    return (double) eq->count * (double) degree * bytes <= MAX_MEMORY;
}

static chebarb_status
grow_corrector(galerkin_state * state, const chebarb_job_t job)
{
    const galerkin_kernel * kernel = &state->newton.kernel;
    arb_abmat_factors * qr = &state->corrector;
    slong n = qr->n / kernel->p;

    for (;;)
    {
        n = n == 0 ? LEAST_DEGREE + kernel->d : n + n / 2;
        if (n / 4 > job->opt->max_degree + LEAST_DEGREE + kernel->d ||
            !galerkin_factors_fit(kernel, n, state->newton.max_entries) ||
            !solution_fits(&state->equation, n))
            return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                                "a candidate of degree %ld at %ld bits passes the limits; use the "
                                "default method, or ask for less accuracy",
                                (long) n, (long) state->equation.prec);
        if (qr->n > 0)
            arb_abmat_factors_clear(qr);
        if (galerkin_factors_init(qr, kernel, n))
            return chebarb_job_tick(job, "raising the candidate's degree", n, 0);
    }
}

/* Sets v to 2^-shift times the truncated operator's solution, at a degree that resolves it. */
static chebarb_status
correction(galerkin_vector * v, fmpz_t shift, galerkin_state * state,
           const arb_chebmodel_struct * residual, slong degree, const chebarb_job_t job)
{
    const galerkin_kernel * kernel = &state->newton.kernel;
    const slong p = kernel->p;
    chebarb_status status = CHEBARB_SUCCESS;

    for (; !status; status = grow_corrector(state, job))
    {
        const slong n = state->corrector.n / p - 1;
        if (n < degree + degree / 4 + 2)
            continue;
        galerkin_vector_clear(v);
        galerkin_vector_init(v, state->corrector.n);
        galerkin_vector_set_models(v, shift, NULL, residual, kernel);
        v->span = abmat_span_make(v->size, 1, 0, v->size);
        arb_abmat_factors_solve(v->x, &state->corrector);

        const slong reached = significant_degree(v, p, RESOLVED);
        if (reached >= 0 && reached <= n - n / 8)
            break;
    }
    return status;
}

void
galerkin_total_norm(mag_t res, const arb_chebmodel_struct * f, const galerkin_kernel * kernel)
{
    mag_t t;
    mag_init(t);
    mag_zero(res);
    for (slong j = 0; j < kernel->p; j++)
    {
        arb_chebpoly_norm_l1(t, f[j].poly);
        mag_mul_2exp_si(t, t, -kernel->exponents[j]);
        mag_add(res, res, t);
    }
    mag_clear(t);
}

slong
galerkin_chop_midpoints(arb_chebmodel_struct * res, const arb_chebmodel_struct * f,
                        const galerkin_kernel * kernel, const mag_t tol)
{
    slong degree = 0;
    mag_t t;

    mag_init(t);
    for (slong j = 0; j < kernel->p; j++)
    {
        arb_chebpoly_get_mid(res[j].poly, t, f[j].poly);
        mag_mul_2exp_si(t, tol, kernel->exponents[j]);
        arb_chebmodel_chop(res + j, res + j, t);
        chebarb_spoil_arb(res[j].poly->coeffs, res[j].poly->length);
        _arb_chebpoly_normalise(res[j].poly);
        mag_zero(res[j].err_sup);
        mag_zero(res[j].err_l1);
        degree = FLINT_MAX(degree, arb_chebpoly_degree(res[j].poly));
    }
    mag_clear(t);
    return degree;
}

static void
vector_get_models(arb_chebmodel_struct * res, const galerkin_vector * v, const fmpz_t shift,
                  const galerkin_kernel * kernel)
{
    const slong p = kernel->p, degree = significant_degree(v, p, NOISE);
    arb_t c;

    arb_init(c);
    for (slong j = 0; j < p; j++)
    {
        arb_chebmodel_zero(res + j);
        for (slong k = degree; k >= 0; k--)
        {
            arb_set_d(c, v->x[p * k + j]);
            arb_mul_2exp_fmpz(c, c, shift);
            arb_mul_2exp_si(c, c, kernel->exponents[j]);
            arb_chebpoly_set_coeff_arb(res[j].poly, k, c);
        }
    }
    arb_clear(c);
}

chebarb_status
galerkin_newton_step(arb_chebmodel_struct * step, galerkin_state * state,
                     const arb_chebmodel_struct * residual, const mag_t noise,
                     const chebarb_job_t job)
{
    const galerkin_kernel * kernel = &state->newton.kernel;
    galerkin_vector v;
    fmpz_t shift;
    mag_t tol;

    galerkin_vector_init(&v, 1);
    fmpz_init(shift);
    mag_init(tol);
    galerkin_chop_midpoints(step, residual, kernel, tol);
    galerkin_total_norm(tol, step, kernel);
    mag_mul_2exp_si(tol, tol, ilogb(NOISE));
    mag_max(tol, tol, noise);

    const slong degree = galerkin_chop_midpoints(step, step, kernel, tol);
    const chebarb_status status = correction(&v, shift, state, step, degree, job);
    if (!status)
        vector_get_models(step, &v, shift, kernel);

    galerkin_vector_clear(&v);
    fmpz_clear(shift);
    mag_clear(tol);
    return status;
}
