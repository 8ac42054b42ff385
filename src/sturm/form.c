/* From the equations as they were typed to the system; see doc/proofs/sturm.rst, "the form". */

#include "sturm/guess/guess.h"

/* What an equation's coefficients multiply: y, z, y', z', and lambda y. */
enum
{
    ON_Y,
    ON_Z,
    ON_DY,
    ON_DZ,
    ON_LAMBDA,
    COLUMNS
};

chebarb_status
sturm_refuse(const chebarb_job_t job, const char * reason)
{
    return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                        "only the eigenvalues of a Sturm-Liouville problem have indices, and %s; "
                        "look near a point or in a disc",
                        reason);
}

void
sturm_times(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if (arb_expr_is_zero(f) || arb_expr_is_zero(g))
        arb_expr_set_si(res, 0);
    else
        arb_expr_mul(res, f, g);
}

/* Adds a term to its equation's row. Returns what is wrong with it, or NULL. */
static const char *
add_term(arb_expr_struct * row, const arb_lode_term_struct * term, int is_system)
{
    const slong column = is_system ? term->unknown + 2 * term->derivative
                                   : term->derivative + (term->derivative == 2);
    const char * fault = NULL;
    arb_expr_t part, zero;

    if (term->unknown == ARB_LODE_RHS)
        return arb_expr_is_zero(term->coefficient) ? NULL : "this one has a right-hand side";
    if (term->factor != NULL)
        return "they are found only for coefficients that are expressions";
    if (arb_expr_root(term->coefficient)->last_variable > CHEBARB_EIGEN_LAMBDA)
        return "this one is complex";
    arb_expr_init(part);
    arb_expr_init(zero);
    if (arb_expr_depends_on(term->coefficient, CHEBARB_EIGEN_LAMBDA))
    {
        if (column != ON_Y)
            fault = "here the eigenvalue multiplies more than the unknown itself";
        else if (arb_expr_derivative(part, NULL, term->coefficient, CHEBARB_EIGEN_LAMBDA) ||
                 arb_expr_depends_on(part, CHEBARB_EIGEN_LAMBDA))
            fault = "this one is not linear in the eigenvalue";
        arb_expr_add(row + ON_LAMBDA, row + ON_LAMBDA, part);
    }
    chebarb_eigen_substitute(part, term->coefficient, zero);
    arb_expr_add(row + column, row + column, part);
    arb_expr_clear(part);
    arb_expr_clear(zero);
    return fault;
}

/* res = -(f + g h) / lead. */
static void
solve_for(arb_expr_t res, const arb_expr_t f, const arb_expr_t g, const arb_expr_t h,
          const arb_expr_t lead)
{
    sturm_times(res, g, h);
    arb_expr_add(res, res, f);
    arb_expr_neg(res, res);
    if (!arb_expr_is_zero(res))
        arb_expr_div(res, res, lead);
}

/* The first row has y' and not z'. */
static const char *
solve_rows(sturm_form * form, const arb_expr_struct * first, const arb_expr_struct * second)
{
    arb_expr_struct * f = form->f;
    const arb_expr_struct * zero = first + ON_DZ;

    if (!arb_expr_is_zero(zero) || !arb_expr_is_zero(first + ON_LAMBDA) ||
        arb_expr_is_zero(first + ON_Z) || arb_expr_is_zero(first + ON_DY))
        return "this system is not of that form";
    if (arb_expr_is_zero(second + ON_LAMBDA))
        return "here the eigenvalue is not in the equation";
    solve_for(f + STURM_A, first + ON_Y, zero, zero, first + ON_DY);
    solve_for(f + STURM_R, first + ON_Z, zero, zero, first + ON_DY);
    solve_for(f + STURM_Q, second + ON_Y, second + ON_DY, f + STURM_A, second + ON_DZ);
    solve_for(f + STURM_D, second + ON_Z, second + ON_DY, f + STURM_R, second + ON_DZ);
    arb_expr_div(f + STURM_W, second + ON_LAMBDA, second + ON_DZ);
    arb_expr_set(form->lead, second + ON_DZ);
    return NULL;
}

static const char *
read_equations(sturm_form * form, const arb_lode_t ode)
{
    if (ode->unknowns > 2 || arb_lode_total_order(ode) != 2 || arb_lode_order(ode, 0) == 0 ||
        arb_lode_order(ode, ode->unknowns - 1) == 0)
        return "this one is not of the second order";

    arb_expr_struct *rows = arb_expr_vec_init(WORD(2) * COLUMNS), *other = rows + COLUMNS;
    const char * fault = NULL;

    form->is_system = ode->unknowns == 2;
    if (!form->is_system)
    {
        arb_expr_set_si(other + ON_DY, 1);
        arb_expr_set_si(other + ON_Z, -1);
    }
    for (slong i = 0; i < ode->num_terms && fault == NULL; i++)
        fault = add_term(rows + ode->terms[i].equation * COLUMNS, ode->terms + i, form->is_system);
    if (fault == NULL)
        fault = arb_expr_is_zero(rows + ON_DZ) ? solve_rows(form, rows, other)
                                               : solve_rows(form, other, rows);
    arb_expr_vec_clear(rows, WORD(2) * COLUMNS);
    return fault;
}

static chebarb_status
verify_indices(const arb_lode_t ode, const chebarb_job_t job)
{
    int valid = ode->unknowns >= 1;

    for (const arb_lode_term_struct * t = ode->terms; t != ode->terms + ode->num_terms; t++)
        valid = valid && t->equation >= 0 && t->equation < ode->unknowns && t->derivative >= 0 &&
                t->unknown >= ARB_LODE_RHS && t->unknown < ode->unknowns;
    for (const arb_lode_probe_struct * p = ode->probes; p != ode->probes + ode->num_probes; p++)
        valid = valid && p->condition >= 0 && p->condition < ode->num_conditions &&
                p->derivative >= 0 && p->unknown >= 0 && p->unknown < ode->unknowns;
    return valid ? CHEBARB_SUCCESS
                 : chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                                "a term or a condition has an index out of range");
}

static chebarb_status
set_interval(sturm_form * form, const chebarb_eigen_t problem, const arb_expr_struct * window,
             const chebarb_job_t job)
{
    const int is_infinite[2] = {problem->a_is_infinite, problem->b_is_infinite};
    const arb_expr_struct * given[2] = {problem->ode->a, problem->ode->b};
    arb_expr_struct * ends[2] = {form->a, form->b};

    for (int side = 0; side < 2; side++)
    {
        form->ends[side].kind = is_infinite[side] ? STURM_INFINITE : STURM_REGULAR;
        form->ends[side].must_vanish = is_infinite[side] && problem->must_vanish[side];
        arb_expr_set_si(ends[side], 2 * side - 1);
        if (!is_infinite[side])
            arb_expr_set(ends[side], given[side]);
        else if (window != NULL)
            arb_expr_set(ends[side], window + side);
        else if (!is_infinite[!side])
            arb_expr_add(ends[side], ends[side], given[!side]);
        if (window != NULL && !germ_constants_agree(ends[side], window + side, FLINT_BITS))
            return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                                "the window must keep each finite end of the interval");
    }
    return arb_expr_verify_interval(job->why, form->a, form->b);
}

/* Any signs are valid: each piece proves that r > 0 and w >= 0. */
static void
orient(sturm_form * form)
{
    sturm_guess_signs(&form->z_sign, &form->lambda_sign, form);
    if (form->z_sign < 0)
    {
        arb_expr_neg(form->f + STURM_R, form->f + STURM_R);
        arb_expr_neg(form->f + STURM_Q, form->f + STURM_Q);
    }
    if (form->z_sign != form->lambda_sign)
        arb_expr_neg(form->f + STURM_W, form->f + STURM_W);
}

chebarb_status
sturm_form_init(sturm_form * form, const chebarb_eigen_t problem, const arb_expr_struct * window,
                const chebarb_job_t job)
{
    *form = (sturm_form){.has_edge = 0};

    chebarb_status status = verify_indices(problem->ode, job);

    if (status || (status = set_interval(form, problem, window, job)))
        return status;

    const char * fault = read_equations(form, problem->ode);

    if (fault != NULL)
        return sturm_refuse(job, fault);
    orient(form);
    status = sturm_read_conditions(form, problem->ode, job);
    for (int side = 0; side < 2 && !status; side++)
        status = sturm_end_prepare(form, side, job);
    if (!status)
        sturm_guess_well(form);
    return status;
}

int
sturm_is_uncertain(const sturm_form * form)
{
    int uncertain = arb_expr_is_uncertain(form->a) || arb_expr_is_uncertain(form->b);

    for (int k = 0; k < STURM_COEFFICIENTS; k++)
        uncertain |= arb_expr_is_uncertain(form->f + k);
    for (int k = 0; k < 2 * STURM_WEIGHTS; k++)
        uncertain |= arb_expr_is_uncertain(form->ends[k % 2].weights + k / 2);
    return uncertain;
}

int
sturm_has_singular_end(const sturm_form * form)
{
    return form->ends[0].kind == STURM_SINGULAR || form->ends[1].kind == STURM_SINGULAR;
}

void
sturm_form_clear(sturm_form * form)
{
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
        arb_expr_clear(form->f + k);
    for (sturm_end * end = form->ends; end < form->ends + 2; end++)
    {
        for (int k = 0; k < STURM_WEIGHTS; k++)
            arb_expr_clear(end->weights + k);
        for (int k = 0; k < STURM_END_FUNCTIONS; k++)
            arb_expr_clear(end->f + k);
    }
    arb_expr_clear(form->lead);
    arb_expr_clear(form->a);
    arb_expr_clear(form->b);
    arb_expr_clear(form->edge);
    arf_clear(form->floor);
}
