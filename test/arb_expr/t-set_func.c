/* See doc/proofs/expressions.rst, "callbacks". */

#include "support/expr.h"

static int
root(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    ++*(slong *) param;
    acb_sqrt_analytic(res, z, order != 0, prec);
    return 0;
}

/* z, whose derivative comes within a factor sqrt 2 of Cauchy's bound on a square. */
static int
identity(acb_ptr res, const acb_t z, __attribute__((unused)) void * param,
         __attribute__((unused)) slong order, slong prec)
{
    acb_set_round(res, z, prec);
    return 0;
}

TEST(set_func)
{
    slong calls = 0, other = 0;
    arb_expr_t f, g;
    arb_poly_t series, expected;
    acb_t z, w;
    arb_expr_init(f);
    arb_expr_init(g);
    arb_poly_init(series);
    arb_poly_init(expected);
    acb_init(z);
    acb_init(w);
    arb_expr_set_func(f, root, &calls);
    arb_expr_set_func(g, root, &other);
    CHECK(!arb_expr_equal(f, g) && !arb_expr_is_constant(f) && arb_expr_degree(f) == -1);
    arb_expr_set_func(g, root, &calls);
    arb_expr_mul(g, f, g);
    acb_set_si(z, 4);
    arb_expr_evaluate(acb_realref(w), g, acb_realref(z), 64);
    CHECK(acb_equal(w, z) && calls == 1);

    acb_set_si(z, -4);
    arb_expr_evaluate(acb_realref(w), f, acb_realref(z), 64);
    CHECK(!acb_is_finite(w));
    arb_add_error_2exp_si(acb_imagref(z), -3);
    arb_expr_evaluate_acb(w, f, z, 1, 64);
    CHECK(!acb_is_finite(w));
    arb_expr_evaluate_acb(w, f, z, 0, 64);
    CHECK(acb_is_finite(w));

    for (slong i = 0; i < 12; i++)
    {
        test_formula_read(g, i == 0 ? "x" : "sqrt(x)");
        arb_expr_set_func(f, i == 0 ? identity : root, &calls);
        arb_set_d(acb_realref(z), 3.0 / (double) (1 << i));
        arb_expr_evaluate_series(series, f, acb_realref(z), 6, 64);
        arb_expr_evaluate_series(expected, g, acb_realref(z), 6, 200);
        CHECK(_arb_vec_is_finite(series->coeffs, 6) && arb_poly_contains(series, expected));
    }
    arb_expr_clear(f);
    arb_expr_clear(g);
    arb_poly_clear(series);
    arb_poly_clear(expected);
    acb_clear(z);
    acb_clear(w);
}
