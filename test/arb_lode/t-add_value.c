/* y'' + y = 0 on [-1/3, 2/3], with y(0) = 2 and y'(-1/3) = 2/3. */

#include "support/solutions.h"

/* y'' + y = 0 on [0, 1], with y(0) = 0 given by balls and y'(0) = 1 by expressions. */
static void
check_balls_and_expressions(void)
{
    arb_lode_t ode;
    arb_t zero;

    arb_lode_init(ode, 1);
    arb_init(zero);
    known_expr(ode->a, "0");
    known_expr(ode->b, "1");
    arb_lode_add_term_si(ode, 0, 0, 2, 1);
    arb_lode_add_term_si(ode, 0, 0, 0, 1);
    CHECK(arb_lode_add_value_arb(ode, 0, 0, zero, zero) == 0);
    CHECK(arb_lode_add_value(ode, 0, 1, ode->a, ode->b) == 1);
    known_check_solution(ode, "sin(x)");
    arb_lode_clear(ode);
    arb_clear(zero);
}

TEST(add_value)
{
    arb_lode_t ode;
    fmpq_t a, b;

    arb_lode_init(ode, 1);
    fmpq_init(a);
    fmpq_init(b);
    fmpq_set_si(a, -1, 3);
    fmpq_set_si(b, 2, 3);
    arb_lode_set_interval_fmpq(ode, a, b);
    arb_lode_add_term_si(ode, 0, 0, 2, 1);
    arb_lode_add_term_si(ode, 0, 0, 0, 1);
    CHECK(arb_lode_add_value_si(ode, 0, 0, 0, 2) == 0);
    CHECK(arb_lode_add_value_fmpq(ode, 0, 1, a, b) == 1);
    known_check_solution(ode, "2*cos(x) + (2/3 - 2*sin(1/3))/cos(1/3)*sin(x)");
    arb_lode_clear(ode);
    fmpq_clear(a);
    fmpq_clear(b);
    check_balls_and_expressions();
}
