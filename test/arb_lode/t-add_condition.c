/* Building, copying and inspecting a problem. */

#include "support/solutions.h"

/* u'' = v, v' = -x u + 1 on [0, 2], with u(0) = 1, u'(0) = 0 and v(2) + integral(u) = 3. */
static void
build(arb_lode_t ode)
{
    arb_expr_t c, one;
    arb_t x, y;

    arb_expr_init(c);
    arb_expr_init(one);
    arb_init(x);
    arb_init(y);
    arb_expr_set_si(one, 1);
    arb_lode_set_interval_si(ode, 0, 2);
    arb_lode_add_term(ode, 0, 0, 2, one);
    arb_lode_add_term(ode, 0, 1, 7, c); /* zero, so of no order */
    arb_lode_add_term(ode, 1, 1, 1, one);
    arb_lode_add_rhs(ode, 1, one);
    arb_lode_add_value(ode, 0, 0, c, one);
    CHECK(arb_lode_add_value_arb(ode, 0, 1, x, y) == 1);
    arb_expr_set_si(c, -2); /* terms add up */
    arb_lode_add_term(ode, 0, 1, 0, c);
    arb_lode_add_term(ode, 0, 1, 0, one);
    arb_expr_set_variable(c);
    arb_lode_add_term(ode, 1, 0, 0, c);
    arb_expr_set_si(c, 3);
    CHECK(arb_lode_add_condition(ode, c) == 2);
    arb_lode_add_point_probe(ode, 2, 1, 0, one, ode->b);
    arb_lode_add_integral_probe(ode, 2, 0, 0, one);
    arb_expr_clear(c);
    arb_expr_clear(one);
    arb_clear(x);
    arb_clear(y);
}

TEST(add_condition)
{
    arb_lode_t built, copy, typed;
    chebarb_result_t first, second;
    arb_t x, y, z;

    arb_lode_init(built, 2);
    arb_lode_init(copy, 0);
    arb_lode_init(typed, 0);
    chebarb_result_init(first);
    chebarb_result_init(second);
    arb_init(x);
    arb_init(y);
    arb_init(z);
    build(built);
    CHECK(arb_lode_order(built, 0) == 2 && arb_lode_order(built, 1) == 1 &&
          arb_lode_total_order(built) == 3);
    arb_lode_set(copy, built);
    arb_lode_set(copy, copy);
    arb_lode_set_interval(built, built->b, built->a);
    CHECK(arb_lode_verify(NULL, built) == CHEBARB_INVALID && arb_expr_is_zero(built->b));
    arb_lode_swap(built, copy);

    known_lode(typed,
               "u'' = v; v' = -x*u + 1; u(0) = 1; u'(0) = 0; v(2) + integral(u) = 3; x in [0, 2]");
    CHECK(arb_lode_solve(first, NULL, built, NULL) == CHEBARB_SUCCESS);
    CHECK(arb_lode_solve(second, NULL, typed, NULL) == CHEBARB_SUCCESS);
    arb_set_d(x, 0.7);
    for (slong j = 0; j < 2; j++)
    {
        CHECK(arb_chebfun_evaluate(y, NULL, first->functions[j].fun, x, 100) == CHEBARB_SUCCESS);
        CHECK(arb_chebfun_evaluate(z, NULL, second->functions[j].fun, x, 100) == CHEBARB_SUCCESS);
        CHECK(arb_overlaps(y, z) && mag_cmp_2exp_si(arb_radref(y), -48) < 0);
    }

    arb_lode_clear(built);
    arb_lode_clear(copy);
    arb_lode_clear(typed);
    chebarb_result_clear(first);
    chebarb_result_clear(second);
    arb_clear(x);
    arb_clear(y);
    arb_clear(z);
}
