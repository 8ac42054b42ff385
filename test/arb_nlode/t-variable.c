#include "problems.h"

/* y' = -c y^2 with y(0) = 1, where the integral of y^2 and the value at 1 fix c = 1. */
static void
every_kind(flint_rand_t state)
{
    arb_expr_struct * v = arb_expr_vec_init(5);
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    arb_nlode_init(ode, 1, 1);
    arb_nlode_set_interval_si(ode, 0, 1);
    arb_nlode_variable(v, ode, 0, 1);
    arb_nlode_variable_constant(v + 1, ode, 0);
    arb_nlode_variable(v + 2, ode, 0, 0);
    arb_expr_formula(v + 4, "a + b*x^2", v, 3);
    arb_nlode_add_equation(ode, v + 4);
    arb_nlode_variable(v + 3, ode, 0, 0);
    CHECK(arb_expr_equal(v + 2, v + 3) && ode->num_variables == 3);

    arb_expr_mul(v + 2, v + 2, v + 2);
    arb_nlode_variable_integral(v, ode, v + 2);
    arb_nlode_variable_value(v + 2, ode, 0, 0, ode->b);
    arb_expr_formula(v + 4, "a^2 + x - 3/4", v, 3);
    arb_nlode_add_condition(ode, v + 4);
    problem_condition(ode, "x - 1", 0, "0");
    arb_expr_set_si(v, 1);
    arb_nlode_set_guess_constant(ode, NULL, 0, v);
    problem_solves(res, state, ode, "1/(1 + x)", 60);
    CHECK(res->length == 1 && arb_contains_si(res->constants, 1));
    chebarb_result_clear(res);
    arb_nlode_clear(ode);
    arb_expr_vec_clear(v, 5);
}

static void
misused(int which, const char * words)
{
    arb_expr_t v = {{NULL}};
    arb_nlode_t ode;

    arb_nlode_init(ode, 1, 0);
    problem_equation(ode, "b - a^2", NULL);
    if (which == 0)
        arb_nlode_variable(v, ode, 0, 0);
    else if (which == 1)
        arb_nlode_variable_value(v, ode, 1, 0, ode->a);
    else if (which == 2)
        arb_nlode_variable_value(v, ode, 0, 2, ode->a);
    else if (which == 3)
        arb_nlode_variable_constant(v, ode, 0);
    else
        arb_expr_set_variable_index(v, which == 4 ? 0 : 99);
    arb_nlode_add_condition(ode, v);
    problem_refused(ode, CHEBARB_CAUSE_INPUT, words);
    arb_nlode_clear(ode);
    arb_expr_clear(v);
}

TEST(variable)
{
    static const char * const words[] = {"holds a function", "out of range", "higher derivative",
                                         "out of range",     "the variable", "not one of"};

    every_kind(state);
    for (int i = 0; i < COUNT(words); i++)
        misused(i, words[i]);
}
