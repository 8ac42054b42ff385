/* Chooses the kernel's accuracy, the truncation order and the inverse's widths. Only
   galerkin_lipschitz_prove is trusted: each enclosure proves contraction afresh. */

#include <math.h>
#include "arb_lode_galerkin/newton.h"

/* The spectral radius aimed at, unless a ratio asks for less. */
#define DEFAULT_GOAL 0.5
#define LEAST_GOAL 0x1p-20
/* The share of a ratio's radius that is aimed at, and the share of the goal that the estimated
   truncation error may take. */
#define GOAL_MARGIN 0.99
#define TRUNCATION_SHARE 0.7
#define FIRST_KERNEL_BITS 8
#define MAX_KERNEL_BITS 60
#define LEAST_ORDER 8
/* An order is not raised by less than one part in this many. */
#define LEAST_RISE 16
/* Double precision proves nothing about an operator whose condition number passes 2^this. */
#define CONDITION_BITS 50

typedef struct
{
    galerkin_newton * op;
    const galerkin_equation * eq;
    const arb_lode_galerkin_params_struct * params;
    const chebarb_job_struct * job;
    double goal;
    slong bits, least_n, least_h, least_d;
    mag_ptr norm, estimate;
    int done;
} search;

/* Whether the matrix's spectral radius is below the level. */
static int
is_below(mag_srcptr matrix, slong p, double level)
{
    mag_ptr scaled = _mag_vec_init(p * p);
    mag_t t;

    mag_init(t);
    mag_set_d_lower(t, level);
    for (slong i = 0; i < p * p; i++)
        mag_div(scaled + i, matrix + i, t);

    const int below = arb_perov_resolvent(scaled, scaled, p);
    _mag_vec_clear(scaled, p * p);
    mag_clear(t);
    return below;
}

static double
largest(mag_srcptr matrix, slong p)
{
    double res = 0;
    for (slong i = 0; i < p * p; i++)
        res = fmax(res, mag_get_d(matrix + i));
    return res;
}

static chebarb_status
order_too_large(const search * s)
{
    return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                        "the Newton-Galerkin operator does not contract at the truncation order "
                        "n = %ld, and %s; use the default method, or a shorter interval",
                        (long) s->op->n,
                        s->params->n >= 0 ? "n was fixed" : "a larger n would pass the limit");
}

static chebarb_status
set_kernel(search * s, slong bits)
{
    galerkin_newton * op = s->op;
    const slong p = s->eq->p;

    galerkin_kernel_clear(&op->kernel);
    s->bits = bits;
    if (!galerkin_kernel_init(&op->kernel, s->eq, bits))
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                            "the coefficients are too large for any truncation order n within the "
                            "limit; use the default method, or a shorter interval");
    for (slong i = 0; i < p * p; i++)
        if (mag_is_inf(op->kernel.defect + i))
            return chebarb_fail(s->job->why, CHEBARB_CAUSE_METHOD,
                                "Newton-Galerkin needs the coefficients' remainders in the l1 "
                                "norm; use the default method");

    op->n = s->params->n;
    if (op->n < 0)
        op->n = FLINT_MAX(s->least_n, FLINT_MIN(2 * op->kernel.d + LEAST_ORDER, s->params->max_n));
    if (op->n < op->kernel.d || !galerkin_factors_fit(&op->kernel, op->n, op->max_entries))
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                            "the truncation order n = %ld %s an operator of width d = %ld; use the "
                            "default method, or a shorter interval",
                            (long) op->n,
                            op->n < op->kernel.d ? "is too small for" : "passes the limit for",
                            (long) op->kernel.d);
    return CHEBARB_SUCCESS;
}

/* Each of the next three changes one parameter, or returns 0. */

static int
raise_order(search * s, slong increase)
{
    galerkin_newton * op = s->op;
    slong n = FLINT_MIN(op->n + increase, s->params->max_n);

    while (n > op->n && !galerkin_factors_fit(&op->kernel, n, op->max_entries))
        n -= 1 + (n - op->n) / 4;
    if (s->params->n >= 0 || n <= op->n + op->n / LEAST_RISE)
        return 0;
    s->least_n = op->n = n;
    return 1;
}

static int
sharpen_kernel(chebarb_status * status, search * s, mag_srcptr norm)
{
    const double wanted = log2(8 * (double) s->eq->count * largest(norm, s->eq->p) / s->goal);

    if (s->bits >= MAX_KERNEL_BITS || wanted <= (double) s->bits)
        return 0;
    *status = set_kernel(s, (slong) fmin(wanted + 2, MAX_KERNEL_BITS));
    return 1;
}

static int
widen(search * s)
{
    const galerkin_newton * op = s->op;

    if (op->h >= op->n || op->d >= op->n || (s->params->h >= 0 && s->params->d >= 0))
        return 0;
    s->least_h = 1 + op->h + op->h / 2;
    s->least_d = 1 + op->d + op->d / 2;
    return 1;
}

static void
choose_widths(const search * s, const arb_abmat_factors * qr)
{
    galerkin_newton * op = s->op;
    const arb_lode_galerkin_params_struct * params = s->params;
    const slong p = s->eq->p, n = op->n;
    const double tolerance = s->goal / (8 * (double) p * (1 + largest(op->kernel.norm, p)));

    op->h = FLINT_MIN(FLINT_MAX(s->least_h, op->kernel.h), n);
    op->d = FLINT_MIN(FLINT_MAX(s->least_d, op->kernel.d), n);
    if (!params->dense && (params->h < 0 || params->d < 0))
        galerkin_estimate_widths(&op->h, &op->d, qr, p, tolerance, op->max_entries);
    if (params->h >= 0)
        op->h = FLINT_MIN(params->h, n);
    if (params->d >= 0)
        op->d = FLINT_MIN(params->d, n);
    if (params->dense)
        op->h = op->d = n;
}

static chebarb_status
coefficients_too_coarse(const search * s)
{
    if (arb_lode_operator_is_uncertain(s->eq->ode))
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_UNCERTAIN,
                            "the coefficients are too uncertain for the Newton-Galerkin operator "
                            "to contract; narrow them, or use the default method");
    return chebarb_fail(s->job->why, CHEBARB_CAUSE_LIMIT,
                        "solutions grow too fast for any truncation order n within the limit; use "
                        "the default method, or a shorter interval");
}

/* Proves the operator, and either accepts it or changes the parameter that is to blame. */
static chebarb_status
attempt(search * s, const arb_abmat_factors * qr)
{
    galerkin_newton * op = s->op;
    const galerkin_lipschitz * lambda = &op->lambda;
    const slong p = s->eq->p;

    choose_widths(s, qr);
    if (!galerkin_inverse_fits(qr, p, op->h, op->d, op->max_entries))
        return chebarb_fail(
            s->job->why, CHEBARB_CAUSE_LIMIT,
            "the truncation order n = %ld, with widths h' = %ld and d' = %ld or more, "
            "passes the limit on the inverse's size; use the default method",
            (long) op->n, (long) op->h, (long) op->d);
    galerkin_inverse_clear(&op->inverse);

    chebarb_status status = galerkin_inverse_init(&op->inverse, qr, p, op->h, op->d, s->job);
    if (!status)
        status = galerkin_lipschitz_prove(&op->lambda, &op->kernel, &op->inverse, s->job);
    if (status)
        return status;

    const int banding_is_poor = !is_below(lambda->approximation, p, s->goal / 4);
    if (!is_below(lambda->total, p, s->goal) &&
        ((banding_is_poor && widen(s)) ||
         (!banding_is_poor && sharpen_kernel(&status, s, op->inverse.norm)) ||
         (!is_below(lambda->truncation, p, s->goal / 8) && raise_order(s, op->n / 2))))
        return status;

    s->done = is_below(lambda->total, p, 1);
    if (s->done)
        return CHEBARB_SUCCESS;
    if (banding_is_poor && op->h < op->n && op->d < op->n)
        return chebarb_fail(s->job->why, CHEBARB_CAUSE_METHOD,
                            "the Newton-Galerkin operator does not contract with the widths "
                            "h' = %ld and d' = %ld; raise them",
                            (long) op->h, (long) op->d);
    return is_below(lambda->coefficients, p, 0.5) ? order_too_large(s) : coefficients_too_coarse(s);
}

/* Changes a parameter on the evidence of estimates, or else makes an attempt. */
static chebarb_status
examine(search * s, const arb_abmat_factors * qr)
{
    const galerkin_kernel * kernel = &s->op->kernel;
    const slong p = s->eq->p, n = s->op->n;
    chebarb_status status = CHEBARB_SUCCESS;

    galerkin_estimate_norm(s->norm, qr, p);
    galerkin_estimate_truncation(s->estimate, kernel, qr, s->norm);
    if (!is_below(s->estimate, p, TRUNCATION_SHARE * s->goal))
    {
        const double size = 1 + largest(kernel->norm, p);
        const int resolved = (double) n > 4 * sqrt(size) + size / 8;

        if (resolved && log2(size * largest(s->norm, p)) > CONDITION_BITS)
            return coefficients_too_coarse(s);
        if (raise_order(s, is_below(s->estimate, p, 2 * s->goal) ? n / 2 : n))
            return CHEBARB_SUCCESS;
        if (!is_below(s->estimate, p, s->params->n < 0 ? 1 : 2))
            return order_too_large(s);
    }
    if (sharpen_kernel(&status, s, s->norm))
        return status;
    arb_perov_mul(s->estimate, s->norm, kernel->defect, p, p, p);
    return is_below(s->estimate, p, 1) ? attempt(s, qr) : coefficients_too_coarse(s);
}

chebarb_status
galerkin_newton_search(galerkin_newton * op, const galerkin_equation * eq,
                       const arb_lode_galerkin_params_t params, const chebarb_job_t job)
{
    const slong p = eq->p;
    search s = {.op = op, .eq = eq, .params = params, .job = job, .goal = DEFAULT_GOAL};

    if (params->ratio != 0)
        s.goal = fmax(fmin(GOAL_MARGIN * (1 - 2 / (params->ratio + 1)), s.goal), LEAST_GOAL);
    op->max_entries = FLINT_MIN(params->max_entries, WORD_MAX / 64);
    s.norm = _mag_vec_init(p * p);
    s.estimate = _mag_vec_init(p * p);

    chebarb_status status = set_kernel(&s, FIRST_KERNEL_BITS);
    while (!status && !s.done)
    {
        arb_abmat_factors qr;

        if (galerkin_factors_init(&qr, &op->kernel, op->n))
            status = examine(&s, &qr);
        else if (!raise_order(&s, op->n))
            status = order_too_large(&s);
        arb_abmat_factors_clear(&qr);
        if (!status && !s.done)
            status = chebarb_job_tick(job, "choosing the truncation order", op->n, 0);
    }
    _mag_vec_clear(s.norm, p * p);
    _mag_vec_clear(s.estimate, p * p);
    return status;
}

void
galerkin_newton_clear(galerkin_newton * op)
{
    galerkin_kernel_clear(&op->kernel);
    galerkin_inverse_clear(&op->inverse);
    galerkin_lipschitz_clear(&op->lambda);
}
