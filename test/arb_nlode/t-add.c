#include "problems.h"

/* A problem is solved only when it has all its equations and conditions, and no more. */
TEST(add)
{
    arb_expr_t f = {{NULL}};
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    arb_nlode_init(ode, 1, 0);
    problem_refused(ode, CHEBARB_CAUSE_INPUT, "numbers of equations");
    problem_equation(ode, "b + a^2", NULL);
    problem_refused(ode, CHEBARB_CAUSE_INPUT, "condition");
    problem_condition(ode, "x - 1/2", 0, "0");
    problem_solves(res, state, ode, "1/(2 + x)", 30);
    arb_nlode_variable_value(f, ode, 0, 0, ode->a);
    arb_nlode_add_condition(ode, f);
    problem_refused(ode, CHEBARB_CAUSE_INPUT, "condition");
    arb_nlode_add_equation(ode, ode->equations);
    problem_refused(ode, CHEBARB_CAUSE_INPUT, "numbers of equations");
    chebarb_result_clear(res);
    arb_nlode_clear(ode);
    arb_expr_clear(f);
}
