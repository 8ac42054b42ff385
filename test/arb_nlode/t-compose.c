/* See doc/proofs/nonlinear.rst, "composition". */

#include "problems.h"
#include "support/chebpoly.h"

#define TRUTH_PREC 600

/* f(c + T_k / 4 +/- 2^-noise) against its values at the edges of the inner model. */
static void
check_composition(flint_rand_t state, const char * text, slong k, slong noise, slong prec)
{
    arb_expr_t f = {{NULL}};
    arb_chebmodel_t u, res;
    arb_t range, t, x, y;

    arb_chebmodel_init(u);
    arb_chebmodel_init(res);
    arb_init(range);
    arb_init(t);
    arb_init(x);
    arb_init(y);
    test_formula_read(f, text);
    arb_chebpoly_set_coeff_si(u->poly, 0, 4);
    arb_chebpoly_set_coeff_si(u->poly, k, 1);
    arb_chebpoly_scalar_mul_2exp_si(u->poly, u->poly, -2);
    mag_set_ui_2exp_si(u->err_sup, 1, -noise);
    arb_one(range);
    mag_add_ui_2exp_si(arb_radref(range), u->err_sup, 1, -2);
    CHECK_MSG(nlode_compose(res, f, u, range, 4096, prec), "%s", text);
    CHECK_MSG(mag_cmp_2exp_si(res->err_sup, 8 - FLINT_MIN(prec, noise)) < 0, "%s", text);
    for (slong i = 0; i < 10; i++)
    {
        test_interval_point(t, state, 30);
        test_chebpoly_value(x, u->poly, t, TRUTH_PREC);
        arb_set_si(y, i % 2 ? 1 : -1);
        arb_mul_2exp_si(y, y, -noise);
        arb_add(x, x, y, TRUTH_PREC);
        arb_expr_evaluate(x, f, x, TRUTH_PREC);
        arb_chebmodel_evaluate(y, res, t, TRUTH_PREC);
        CHECK_MSG(arb_overlaps(y, x), "%s", text);
    }
    /* Across the kink at 1 there is no such model. */
    test_formula_read(f, "abs(x - 1)");
    CHECK(!nlode_compose(res, f, u, range, 4096, prec));
    arb_chebmodel_clear(u);
    arb_chebmodel_clear(res);
    arb_expr_clear(f);
    arb_clear(range);
    arb_clear(t);
    arb_clear(x);
    arb_clear(y);
}

TEST(compose)
{
    static const char * const texts[] = {"exp(x)",   "1/x",    "sqrt(x)",
                                         "sin(3*x)", "log(x)", "abs(x)"};

    for (slong i = 0; i < test_iterations(30); i++)
        check_composition(state, texts[i % COUNT(texts)], test_randrange(state, 1, 3),
                          test_randrange(state, 10, 300), test_randrange(state, 30, 200));
}
