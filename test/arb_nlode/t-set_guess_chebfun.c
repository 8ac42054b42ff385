#include "problems.h"

/* One solution is the guess for the next problem. */
TEST(set_guess_chebfun)
{
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    for (int sign = -1; sign <= 1; sign += 2)
    {
        problem_algebraic(ode, sign < 0 ? "x + 3" : "x - 3");
        problem_solves(res, state, ode, sign < 0 ? "-3" : "3", 30);
        CHECK(mag_is_inf(res->isolation));
        arb_nlode_clear(ode);

        problem_algebraic(ode, "x^2 - 8");
        CHECK(arb_nlode_set_guess_chebfun(ode, NULL, 1, res->functions->fun) == CHEBARB_INVALID);
        CHECK(arb_nlode_set_guess_chebfun(ode, NULL, 0, res->functions->fun) == CHEBARB_SUCCESS);
        problem_solves(res, state, ode, sign < 0 ? "-sqrt(8)" : "sqrt(8)", 30);
        arb_nlode_clear(ode);
    }
    chebarb_result_clear(res);
}
