#include "sturm/helpers.h"

/* Hydrogen with angular momentum 1, in the radial function: -1/(k + 2)^2. */
TEST(set)
{
    const slong k = test_randrange(state, 0, 5);
    arb_expr_struct e[3] = {{NULL}, {NULL}, {NULL}};
    chebarb_eigen_t problem;
    chebarb_spectrum_t res;

    chebarb_eigen_init(problem, 1);
    chebarb_spectrum_init(res);
    known_expr(e + 1, "x^2");
    known_expr(e + 2, "2 - 2*x");
    chebarb_eigen_set_interval(problem, e, NULL);
    chebarb_sturm_set(problem, e + 1, e + 2, e + 1);
    CHECK(!chebarb_sturm_eigenvalues(res, NULL, problem, k, k, NULL));

    arb_ptr x = acb_realref(res->values->value);

    arb_mul_si(x, x, (k + 2) * (k + 2), 128);
    CHECK(arb_contains_si(x, -1) && arb_rel_accuracy_bits(x) >= 52);
    for (int i = 0; i < 3; i++)
        arb_expr_clear(e + i);
    chebarb_eigen_clear(problem);
    chebarb_spectrum_clear(res);
}
