#include "arb_lode/internal.h"
#include "chebarb/arb_nlode.h"

/* A quantity that is asked for again gets the same variable. argument may be NULL. */
static void
intern(arb_expr_t res, arb_nlode_t ode, arb_nlode_kind kind, slong index, slong derivative,
       const arb_expr_struct * argument)
{
    arb_nlode_variable_struct wanted = {.kind = kind, .index = index, .derivative = derivative};
    slong i = 0;

    if (argument != NULL)
        arb_expr_set(wanted.argument, argument);
    for (const arb_nlode_variable_struct * v = ode->variables; i < ode->num_variables; i++)
        if (v[i].kind == kind && v[i].index == index && v[i].derivative == derivative &&
            arb_expr_equal(v[i].argument, wanted.argument))
            break;
    if (i < ode->num_variables)
        arb_expr_clear(wanted.argument);
    else
    {
        ode->variables = arb_lode_grown(ode->variables, i, sizeof wanted);
        ode->variables[ode->num_variables++] = wanted;
    }
    arb_expr_set_variable_index(res, i + 1);
}

void
arb_nlode_variable(arb_expr_t res, arb_nlode_t ode, slong unknown, slong derivative)
{
    intern(res, ode, ARB_NLODE_DERIVATIVE, unknown, derivative, NULL);
}

void
arb_nlode_variable_value(arb_expr_t res, arb_nlode_t ode, slong unknown, slong derivative,
                         const arb_expr_t point)
{
    intern(res, ode, ARB_NLODE_VALUE, unknown, derivative, point);
}

void
arb_nlode_variable_integral(arb_expr_t res, arb_nlode_t ode, const arb_expr_t integrand)
{
    intern(res, ode, ARB_NLODE_INTEGRAL, 0, 0, integrand);
}

void
arb_nlode_variable_constant(arb_expr_t res, arb_nlode_t ode, slong constant)
{
    intern(res, ode, ARB_NLODE_CONSTANT, constant, 0, NULL);
}
