/* y' + y = 3 + 1/2 + x with y(0) = 0. */

#include "support/solutions.h"

TEST(add_rhs)
{
    arb_lode_t ode;
    fmpq_poly_t p;
    fmpq_t half;

    arb_lode_init(ode, 1);
    fmpq_poly_init(p);
    fmpq_init(half);
    fmpq_poly_set_coeff_si(p, 1, 1);
    fmpq_set_si(half, 1, 2);
    known_lode(ode, "y' + y = 0; y(0) = 0; x in [0, 1]");
    arb_lode_add_rhs_si(ode, 0, 3);
    arb_lode_add_rhs_fmpq(ode, 0, half);
    arb_lode_add_rhs_fmpq_poly(ode, 0, p);
    known_check_solution(ode, "x + 5/2*(1 - exp(-x))");
    arb_lode_clear(ode);
    fmpq_poly_clear(p);
    fmpq_clear(half);
}
