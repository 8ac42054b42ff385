#include "problems.h"

TEST(set_interval)
{
    arb_expr_t a = {{NULL}}, b = {{NULL}};
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    arb_nlode_init(ode, 1, 0);
    problem_equation(ode, "b - 1 - a^2", NULL);
    /* The point is the centre, but not visibly so. */
    problem_condition(ode, "x - tan(pi/8)", 0, "pi/8");
    test_formula_read(b, "pi/4");
    arb_nlode_set_interval(ode, b, a);
    problem_refused(ode, CHEBARB_CAUSE_INPUT, "");
    arb_nlode_set_interval(ode, ode->b, ode->a);
    problem_solves(res, state, ode, "tan(x)", 60);
    arb_nlode_set_interval_si(ode, -1, 2);
    problem_refused(ode, CHEBARB_CAUSE_DOMAIN, "blow up near x = 1.5708");
    chebarb_result_clear(res);
    arb_nlode_clear(ode);
    arb_expr_clear(a);
    arb_expr_clear(b);
}
