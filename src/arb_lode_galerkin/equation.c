#include "arb_lode_galerkin/equation.h"

arb_chebmodel_struct *
galerkin_models_init(slong len)
{
    arb_chebmodel_struct * vec = flint_malloc(len * sizeof *vec);
    for (slong i = 0; i < len; i++)
        arb_chebmodel_init(vec + i);
    return vec;
}

void
galerkin_models_clear(arb_chebmodel_struct * vec, slong len)
{
    for (slong i = 0; i < len; i++)
        arb_chebmodel_clear(vec + i);
    flint_free(vec);
}

int
galerkin_model_is_zero(const arb_chebmodel_t f)
{
    return f->poly->length == 0 && mag_is_zero(f->err_sup);
}

void
galerkin_orient(arb_chebmodel_t f, const galerkin_equation * eq)
{
    for (slong k = 1; eq->reflected && k < f->poly->length; k += 2)
        arb_neg(f->poly->coeffs + k, f->poly->coeffs + k);
}

void
galerkin_rescale(arb_chebmodel_t f, const galerkin_equation * eq, slong power)
{
    arb_t c;
    arb_init(c);
    arb_pow_ui(c, eq->scale, FLINT_ABS(power), eq->prec);
    if (power < 0)
        arb_inv(c, c, eq->prec);
    arb_chebmodel_scalar_mul(f, f, c, eq->prec);
    arb_clear(c);
}

void
galerkin_sum_clear(galerkin_sum * sum)
{
    for (slong i = 0; i < sum->length; i++)
        arb_chebmodel_clear(sum->terms[i].coefficient);
    flint_free(sum->terms);
    *sum = (galerkin_sum){NULL, 0};
}

arb_chebmodel_struct *
galerkin_sum_append(galerkin_sum * sum, slong row, slong column, slong derivative, slong integrals)
{
    if ((sum->length & (sum->length - 1)) == 0)
        sum->terms = flint_realloc(sum->terms, (2 * sum->length + 1) * sizeof(galerkin_term));

    galerkin_term * term = sum->terms + sum->length++;
    term->row = row;
    term->column = column;
    term->derivative = derivative;
    term->integrals = integrals;
    arb_chebmodel_init(term->coefficient);
    return term->coefficient;
}

static int
starts_at_right_end(const arb_lode_t ode)
{
    const arb_expr_struct * point = arb_lode_initial_point(ode);
    if (point == NULL)
        return 0;

    arb_t share;
    arb_init(share);
    arb_lode_share_of(share, ode, point, 32);
    const int right = arf_cmp_2exp_si(arb_midref(share), -1) > 0;
    arb_clear(share);
    return right;
}

void
galerkin_equation_init(galerkin_equation * eq, const arb_lode_t ode,
                       arb_lode_galerkin_transform transform)
{
    const slong p = ode->unknowns;

    *eq = (galerkin_equation){.ode = ode, .p = p, .transform = transform};
    eq->orders = flint_malloc(2 * p * sizeof(slong));
    eq->first = eq->orders + p;
    for (slong j = 0; j < p; j++)
    {
        eq->orders[j] = arb_lode_order(ode, j);
        eq->first[j] = eq->count;
        eq->count += eq->orders[j] + 1;
    }
    eq->reflected = starts_at_right_end(ode);
    eq->rhs = galerkin_models_init(p);
    arb_init(eq->scale);
}

void
galerkin_equation_clear(galerkin_equation * eq)
{
    flint_free(eq->orders);
    galerkin_models_clear(eq->rhs, eq->p);
    galerkin_sum_clear(&eq->lower);
    galerkin_sum_clear(&eq->by_parts);
    arb_clear(eq->scale);
}

/* A remainder cannot be differentiated, and each term must keep one integral. */
static int
integrates_by_parts(const galerkin_equation * eq)
{
    for (slong i = 0; i < eq->lower.length; i++)
    {
        const galerkin_term * term = eq->lower.terms + i;
        if (term->derivative >= eq->orders[term->row] ||
            (term->derivative > 0 && !mag_is_zero(term->coefficient->err_sup)))
            return 0;
    }
    return 1;
}

chebarb_status
galerkin_equation_fit_prec(galerkin_equation * eq, slong prec, const chebarb_job_t job)
{
    if (prec <= eq->prec)
        return CHEBARB_SUCCESS;

    const chebarb_status status = galerkin_normal_form(eq, prec, job);
    if (status)
        return status;

    const int possible = integrates_by_parts(eq);
    if (eq->transform == ARB_LODE_GALERKIN_AUTOMATIC)
        eq->transform = possible ? ARB_LODE_GALERKIN_FUNCTION : ARB_LODE_GALERKIN_DERIVATIVE;
    if (eq->transform == ARB_LODE_GALERKIN_DERIVATIVE)
        return CHEBARB_SUCCESS;
    if (!possible)
    {
        eq->prec = 0;
        return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                            "to have the function as its unknown, an equation may hold derivatives "
                            "only below its own order and with polynomial coefficients; take the "
                            "highest derivative as the unknown");
    }
    galerkin_by_parts(&eq->by_parts, eq, 0);
    return CHEBARB_SUCCESS;
}
