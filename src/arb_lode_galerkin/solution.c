/* See doc/proofs/galerkin.rst, "general conditions". */

#include "arb_lode_galerkin/state.h"

#define GUARD_BITS 24
/* Conditions are taken for singular once this many bits, beyond those asked for, do not help. */
#define SINGULAR_BITS 1024
/* The ratio of the bounds on the sup norm that multiplies an uncertain value. */
#define UNCERTAIN_RATIO 1.01

/* The bits that rounding errors lose on their way through K and the inverse. */
static slong
condition_bits(const galerkin_newton * op)
{
    slong inverse = 0, kernel = 0;
    mag_t one;

    mag_init(one);
    mag_one(one);
    for (slong i = 0; i < op->kernel.p * op->kernel.p; i++)
    {
        inverse = FLINT_MAX(inverse, chebarb_excess_bits(op->inverse.norm + i, one, WORD_MAX));
        kernel = FLINT_MAX(kernel, chebarb_excess_bits(op->kernel.norm + i, one, WORD_MAX));
    }
    mag_clear(one);
    return inverse + kernel;
}

static chebarb_status
solve_ivp(arb_chebmodel_struct * jet, galerkin_state * state, arb_srcptr values, int homogeneous,
          slong bits, const chebarb_job_t job)
{
    const slong p = state->equation.p;
    arb_chebmodel_struct *phi = galerkin_models_init(2 * p), *residual = phi + p;
    mag_ptr lower = _mag_vec_init(2 * p), upper = lower + p;
    galerkin_ivp ivp;

    galerkin_ivp_init(&ivp, &state->equation, values, homogeneous);

    const chebarb_status status = galerkin_refine(phi, residual, state, &ivp, bits, job);
    if (!status)
    {
        galerkin_newton_enclose(lower, upper, &state->newton, residual);
        for (slong j = 0; j < p; j++)
            arb_chebmodel_add_error_l1(phi + j, upper + j);
        galerkin_jet(jet, &ivp, phi);
    }
    galerkin_ivp_clear(&ivp);
    galerkin_models_clear(phi, 2 * p);
    _mag_vec_clear(lower, 2 * p);
    return status;
}

/* The jets of the r homogeneous solutions with unit initial values, and in the matrix's columns the
   conditions applied to them. */
static chebarb_status
solve_basis(arb_chebmodel_struct * basis, arb_mat_t matrix, galerkin_state * state, slong bits,
            const chebarb_job_t job)
{
    const galerkin_equation * eq = &state->equation;
    const slong r = arb_mat_nrows(matrix);
    arb_ptr values = _arb_vec_init(eq->count + r), applied = values + eq->count;
    chebarb_status status = CHEBARB_SUCCESS;

    for (slong j = 0, column = 0; j < eq->p; j++)
        for (slong k = 0; !status && k < eq->orders[j]; k++, column++)
        {
            arb_chebmodel_struct * jet = basis + column * eq->count;

            _arb_vec_zero(values, eq->count);
            arb_one(values + eq->first[j] + k);
            status = solve_ivp(jet, state, values, 1, bits, job);
            if (!status)
                status = galerkin_apply_conditions(applied, eq, jet, job);
            for (slong i = 0; i < r; i++)
                arb_swap(arb_mat_entry(matrix, i, column), applied + i);
        }
    _arb_vec_clear(values, eq->count + r);
    return status;
}

/* res += c f, where c's radius costs only f's sup norm in the sup norm. */
static void
add_uncertain_multiple(arb_chebmodel_t res, arb_chebmodel_t f, const arb_t c, slong prec)
{
    mag_t lower, norm;
    arb_t mid;

    mag_init(lower);
    mag_init(norm);
    arb_init(mid);
    arb_chebmodel_norm_l1(norm, f);
    mag_addmul(res->err_l1, norm, arb_radref(c));
    arb_chebmodel_norm_sup(lower, norm, f, UNCERTAIN_RATIO);
    mag_addmul(res->err_sup, norm, arb_radref(c));
    arb_get_mid_arb(mid, c);
    arb_chebmodel_scalar_mul(f, f, mid, prec);
    arb_chebmodel_add(res, res, f, prec);
    mag_clear(lower);
    mag_clear(norm);
    arb_clear(mid);
}

/* Adds `missing` times the homogeneous solution for which condition m is 1 and the others are 0. */
static void
add_cardinal(arb_chebmodel_struct * jet, const galerkin_equation * eq,
             const arb_chebmodel_struct * basis, const arb_mat_t inverse, slong m,
             const arb_t missing)
{
    arb_chebmodel_t sum, term;

    arb_chebmodel_init(sum);
    arb_chebmodel_init(term);
    for (slong i = 0; i < eq->count && !arb_is_zero(missing); i++)
    {
        arb_chebmodel_zero(sum);
        for (slong k = 0; k < arb_mat_nrows(inverse); k++)
        {
            arb_chebmodel_scalar_mul(term, basis + k * eq->count + i, arb_mat_entry(inverse, k, m),
                                     eq->prec);
            arb_chebmodel_add(sum, sum, term, eq->prec);
        }
        add_uncertain_multiple(jet + i, sum, missing, eq->prec);
    }
    arb_chebmodel_clear(sum);
    arb_chebmodel_clear(term);
}

/* The solution with zero initial values, plus what the conditions lack. */
static chebarb_status
combine(arb_chebmodel_struct * jet, galerkin_state * state, const arb_chebmodel_struct * basis,
        const arb_mat_t inverse, slong bits, const chebarb_job_t job)
{
    const galerkin_equation * eq = &state->equation;
    const slong r = arb_mat_nrows(inverse);
    arb_ptr zeros = _arb_vec_init(eq->count + r + 1), applied = zeros + eq->count;
    arb_ptr missing = applied + r;

    chebarb_status status = solve_ivp(jet, state, zeros, 0, bits, job);
    if (!status)
        status = galerkin_apply_conditions(applied, eq, jet, job);
    for (slong m = 0; !status && m < r; m++)
    {
        arb_expr_get_arb(missing, eq->ode->values + m, eq->prec);
        arb_sub(missing, missing, applied + m, eq->prec);
        add_cardinal(jet, eq, basis, inverse, m, missing);
        status = chebarb_job_tick(job, "meeting the conditions", m, r);
    }
    _arb_vec_clear(zeros, eq->count + r + 1);
    return status;
}

/* Leaves *regular 0 if the conditions' matrix is not proved invertible. */
static chebarb_status
solve_general(arb_chebmodel_struct * jet, int * regular, galerkin_state * state, slong bits,
              const chebarb_job_t job)
{
    const galerkin_equation * eq = &state->equation;
    const slong r = eq->ode->num_conditions;
    arb_chebmodel_struct * basis = galerkin_models_init(r * eq->count);
    arb_mat_t matrix, inverse;

    arb_mat_init(matrix, r, r);
    arb_mat_init(inverse, r, r);

    chebarb_status status = solve_basis(basis, matrix, state, bits, job);
    *regular = !status && arb_mat_inv(inverse, matrix, eq->prec);
    if (*regular)
        status = combine(jet, state, basis, inverse, bits, job);

    arb_mat_clear(matrix);
    arb_mat_clear(inverse);
    galerkin_models_clear(basis, r * eq->count);
    return status;
}

/* Uncertain initial values go through the basis, which carries their radii without loss. */
static int
has_uncertain_values(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_conditions; i++)
        if (arb_expr_is_uncertain(ode->values + i) || arb_expr_is_uncertain(ode->probes[i].weight))
            return 1;
    return 0;
}

static chebarb_status
solve_at(arb_chebmodel_struct * jet, int * regular, galerkin_state * state, slong bits,
         const chebarb_job_t job)
{
    galerkin_equation * eq = &state->equation;
    const slong prec = bits + condition_bits(&state->newton) + GUARD_BITS;

    chebarb_status status = galerkin_equation_fit_prec(eq, FLINT_MAX(prec, job->opt->prec), job);
    if (status)
        return status;

    arb_ptr values = _arb_vec_init(eq->count);
    *regular = galerkin_initial_values(values, eq) && !has_uncertain_values(eq->ode);
    if (*regular)
        status = solve_ivp(jet, state, values, 0, bits, job);
    else
        status = solve_general(jet, regular, state, bits, job);
    _arb_vec_clear(values, eq->count);
    return status;
}

chebarb_status
galerkin_solve(galerkin_state * state, slong bits, const chebarb_job_t job)
{
    if (bits <= state->bits)
        return CHEBARB_SUCCESS;

    const slong count = state->equation.count;
    const slong most = FLINT_MIN(bits + SINGULAR_BITS, job->opt->max_prec);
    arb_chebmodel_struct * jet = galerkin_models_init(count);
    int regular = 0;

    chebarb_status status = solve_at(jet, &regular, state, bits, job);
    while (!status && !regular && bits < most)
    {
        bits = FLINT_MIN(3 * bits, most);
        status = solve_at(jet, &regular, state, bits, job);
    }
    if (!status && !regular)
        status = chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                              "the problem is possibly singular: at %ld bits its conditions are "
                              "not proved to fix one solution; check them, or try the default "
                              "method",
                              (long) bits);

    for (slong i = 0; !status && i < count; i++)
        arb_chebmodel_sweep(state->jet + i, jet + i);
    if (!status)
        state->bits = bits;
    galerkin_models_clear(jet, count);
    return status;
}
