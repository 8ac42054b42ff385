#include "eigen/internal.h"

void
chebarb_eigen_init(chebarb_eigen_t problem, slong unknowns)
{
    arb_lode_init(problem->ode, unknowns);
    problem->a_is_infinite = problem->b_is_infinite = 0;
    problem->must_vanish[0] = problem->must_vanish[1] = 0;
    problem->hidden = 0;
}

void
chebarb_eigen_clear(chebarb_eigen_t problem)
{
    arb_lode_clear(problem->ode);
}

void
chebarb_spectrum_init(chebarb_spectrum_t res)
{
    *res = (chebarb_spectrum_struct){.values = NULL};
    chebarb_result_init(res->functions);
    arb_expr_init(res->a);
    arb_expr_init(res->b);
    acb_expr_init(res->centre);
    arb_expr_init(res->radius);
}

void
chebarb_spectrum_clear(chebarb_spectrum_t res)
{
    for (slong i = 0; i < res->length; i++)
        acb_clear(res->values[i].value);
    flint_free(res->values);
    chebarb_result_clear(res->functions);
    arb_expr_clear(res->a);
    arb_expr_clear(res->b);
    acb_expr_clear(res->centre);
    arb_expr_clear(res->radius);
}

void
chebarb_eigen_claim_init(chebarb_eigen_claim_t claim)
{
    claim->index = CHEBARB_NO_INDEX;
    claim->count = 1;
    acb_expr_init(claim->value);
    arb_expr_init(claim->within);
}

void
chebarb_eigen_claim_clear(chebarb_eigen_claim_t claim)
{
    acb_expr_clear(claim->value);
    arb_expr_clear(claim->within);
}

void
chebarb_spectrum_reset(chebarb_spectrum_t res, chebarb_method method)
{
    chebarb_spectrum_clear(res);
    chebarb_spectrum_init(res);
    res->functions->method = method;
}

chebarb_eigenvalue_struct *
chebarb_spectrum_append(chebarb_spectrum_t res)
{
    res->values = arb_lode_grown(res->values, res->length, sizeof *res->values);

    chebarb_eigenvalue_struct * e = res->values + res->length++;

    *e = (chebarb_eigenvalue_struct){.index = CHEBARB_NO_INDEX, .multiplicity = 1};
    acb_init(e->value);
    return e;
}

void
chebarb_spectrum_take_functions(chebarb_spectrum_t res, slong i, chebarb_result_t from)
{
    for (chebarb_function_struct * f = from->functions; f < from->functions + from->length; f++)
    {
        chebarb_result_append(res->functions, f->unknown, f->derivative);

        chebarb_function_struct * to = res->functions->functions + res->functions->length - 1;
        const chebarb_function_struct empty = *to;

        *to = *f;
        *f = empty;
    }
    res->values[i].num_functions += from->length;
    chebarb_result_reset(from, from->method);
}
