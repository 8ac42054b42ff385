/* y' = y with y(-1) + 2 y'(1) = 1. */

#include "support/solutions.h"

TEST(add_point_probe)
{
    arb_lode_t ode;
    arb_expr_t c;

    arb_lode_init(ode, 1);
    arb_expr_init(c);
    arb_lode_add_term_si(ode, 0, 0, 1, 1);
    arb_lode_add_term_si(ode, 0, 0, 0, -1);
    arb_expr_set_si(c, 2);
    arb_lode_add_point_probe(ode, arb_lode_add_value_si(ode, 0, 0, -1, 1), 0, 1, c, ode->b);
    known_check_solution(ode, "exp(x)/(exp(-1) + 2*exp(1))");
    arb_lode_clear(ode);
    arb_expr_clear(c);
}
