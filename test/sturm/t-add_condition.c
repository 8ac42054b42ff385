#include "sturm/helpers.h"

/* For -(2 y')' = lambda y, with alpha y + 2 y' = 0 at both ends, exp(-alpha x / 2) comes first. */
TEST(add_condition)
{
    const slong alpha = test_randrange(state, -5, 5);
    arb_expr_struct e[4] = {{NULL}, {NULL}, {NULL}, {NULL}};
    chebarb_eigen_t problem;
    chebarb_spectrum_t res;

    chebarb_eigen_init(problem, 1);
    chebarb_spectrum_init(res);
    arb_expr_set_si(e + 1, 1);
    arb_expr_set_si(e + 2, 2);
    arb_expr_set_si(e + 3, 2 * alpha);
    chebarb_sturm_set(problem, e + 2, e, e + 1);
    chebarb_sturm_add_condition(problem, 0, e + 3, e + 1);
    CHECK(chebarb_sturm_eigenvalues(res, NULL, problem, 0, 0, NULL) == CHEBARB_INVALID);
    chebarb_sturm_add_condition(problem, 1, e + 3, e + 1);
    CHECK(!chebarb_sturm_eigenvalues(res, NULL, problem, 0, 0, NULL));
    CHECK(arb_contains_si(acb_realref(res->values->value), -2 * alpha * alpha));
    CHECK(mag_cmp_2exp_si(arb_radref(acb_realref(res->values->value)), -40) < 0);
    for (int i = 0; i < 4; i++)
        arb_expr_clear(e + i);
    chebarb_eigen_clear(problem);
    chebarb_spectrum_clear(res);
}
