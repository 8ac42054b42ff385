/* y' = y, where y(0) and the integral of x y add up to 1. */

#include "support/solutions.h"

TEST(add_integral_probe)
{
    arb_lode_t ode;
    arb_expr_t x;

    arb_lode_init(ode, 1);
    arb_expr_init(x);
    known_lode(ode, "y' = y; y(0) = 1; x in [0, 1]");
    arb_expr_set_variable(x);
    arb_lode_add_integral_probe(ode, 0, 0, 0, x);
    known_check_solution(ode, "exp(x)/2");
    arb_lode_clear(ode);
    arb_expr_clear(x);
}
