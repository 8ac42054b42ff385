#include "problems.h"

/* Bratu's solutions are 3.95 apart at the centre. */
TEST(set_guess)
{
    chebarb_result_t res;
    arb_expr_t guess = {{NULL}};
    arb_nlode_t ode;

    problem_bratu(ode);
    chebarb_result_init(res);
    test_formula_read(guess, "4*sin(pi*x)");
    for (int upper = 0; upper < 2; upper++)
    {
        problem_solves(res, state, ode, problem_bratu_solution(upper), 50);
        CHECK(mag_cmp_2exp_si(res->isolation, -20) > 0 && mag_get_d(res->isolation) < 3.9);
        CHECK(arb_nlode_set_guess(ode, NULL, 0, guess) == CHEBARB_SUCCESS);
    }
    CHECK(arb_nlode_set_guess(ode, NULL, 1, guess) == CHEBARB_INVALID);
    CHECK(arb_nlode_set_guess(ode, NULL, -1, guess) == CHEBARB_INVALID);
    chebarb_result_clear(res);
    arb_expr_clear(guess);
    arb_nlode_clear(ode);
}
