/* y'/2 + y'/2 + 2 x y + y - y = 0 with y(0) = 1. */

#include "support/solutions.h"

TEST(add_term)
{
    arb_lode_t ode;
    fmpq_poly_t p;
    fmpq_t half;

    arb_lode_init(ode, 1);
    fmpq_poly_init(p);
    fmpq_init(half);
    fmpq_poly_set_coeff_si(p, 1, 2);
    fmpq_set_si(half, 1, 2);
    arb_lode_add_term_fmpq(ode, 0, 0, 1, half);
    arb_lode_add_term_fmpq(ode, 0, 0, 1, half);
    arb_lode_add_term_fmpq_poly(ode, 0, 0, 0, p);
    arb_lode_add_term_si(ode, 0, 0, 0, 1);
    arb_lode_add_term_si(ode, 0, 0, 0, -1);
    arb_lode_add_term_si(ode, 0, 0, 5, 0); /* of no order */
    arb_lode_add_value_si(ode, 0, 0, 0, 1);
    known_check_solution(ode, "exp(-x^2)");
    arb_lode_clear(ode);
    fmpq_poly_clear(p);
    fmpq_clear(half);
}
