#include "eigen/internal.h"

void
chebarb_eigen_set_interval(chebarb_eigen_t problem, const arb_expr_struct * a,
                           const arb_expr_struct * b)
{
    problem->a_is_infinite = a == NULL;
    problem->b_is_infinite = b == NULL;
    arb_lode_set_interval(problem->ode, a != NULL ? a : problem->ode->a,
                          b != NULL ? b : problem->ode->b);
}

const chebarb_function_struct *
chebarb_spectrum_function(const chebarb_spectrum_t res, slong i, slong unknown, slong derivative)
{
    if (i < 0 || i >= res->length)
        return NULL;

    chebarb_result_struct own = {.length = res->values[i].num_functions};
    slong first = 0;

    for (slong j = 0; j < i; j++)
        first += res->values[j].num_functions;
    own.functions = own.length > 0 ? res->functions->functions + first : NULL;
    return chebarb_result_function(&own, unknown, derivative);
}

slong
chebarb_spectrum_owner(const chebarb_spectrum_t res, slong k)
{
    slong i = 0;

    for (; i + 1 < res->length && k >= res->values[i].num_functions; i++)
        k -= res->values[i].num_functions;
    return i;
}

void
chebarb_eigen_substitute(arb_expr_t res, const arb_expr_t f, const arb_expr_t lambda)
{
    arb_expr_struct * values = arb_expr_vec_init(CHEBARB_EIGEN_LAMBDA + 1);

    arb_expr_set_variable(values);
    arb_expr_set(values + CHEBARB_EIGEN_LAMBDA, lambda);
    arb_expr_substitute(res, f, values, CHEBARB_EIGEN_LAMBDA + 1);
    arb_expr_vec_clear(values, CHEBARB_EIGEN_LAMBDA + 1);
}
