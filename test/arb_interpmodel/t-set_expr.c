/* See doc/proofs/interpolation.rst, "substitution". */

#include "probe.h"

static const char * const undefined[] = {"1/x",      "log(x)",    "abs(x)",          "sqrt(x)",
                                         "tan(2*x)", "floor(x)",  "x + log(1 - pi)", "sin(x)/x",
                                         "x^(1/3)",  "1/(x - x)", "asin(1.001*x)"};

static int
cos_callback(acb_ptr res, const acb_t z, void * param, slong order, slong prec)
{
    (void) param;
    (void) order;
    acb_cos(res, z, prec);
    return 0;
}

static void
check_callback(arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx)
{
    arb_expr_t g;
    arb_t a, b;

    arb_expr_init(g);
    arb_init(a);
    arb_init(b);
    arb_expr_set_func(g, cos_callback, NULL);
    arb_expr_mul(g, g, g);
    arb_one(b);
    CHECK(arb_interpmodel_set_expr(f, NULL, g, a, b, ctx) == CHEBARB_SUCCESS);
    probe_holds(f, "cos(x)^2", 0, 1, ctx);
    CHECK(ctx->basis == ARB_INTERPMODEL_TAYLOR || mag_get_d(f->err) < 1e-5);
    arb_indeterminate(b);
    CHECK(arb_interpmodel_set_expr(f, NULL, g, a, b, ctx) == CHEBARB_INVALID);
    arb_expr_clear(g);
    arb_clear(a);
    arb_clear(b);
}

static void
check_basis(arb_interpmodel_basis basis, flint_rand_t state)
{
    const slong count = test_iterations(60);
    arb_interpmodel_ctx_t ctx;
    arb_interpmodel_t f;
    chebarb_reason_t why;
    slong close = 0;

    arb_interpmodel_init(f);
    for (slong i = 0; i < count; i++)
    {
        const double a = (double) test_randrange(state, -16, 16) / 8;
        const double b = a + (double) test_randrange(state, 1, 8) / 8;
        char text[TEST_FORMULA_SIZE];

        test_formula_random(text, state, 0);
        arb_interpmodel_ctx_init(ctx, basis, test_randrange(state, 0, 14), 128);
        if (probe_model(f, why, text, a, b, ctx) == CHEBARB_SUCCESS)
            close += mag_get_d(f->err) <= 1e3 * probe_holds(f, text, a, b, ctx) + 1e-30;
        arb_interpmodel_ctx_clear(ctx);
    }
    CHECK_MSG(close >= count / 2, "%ld", (long) close);

    arb_interpmodel_ctx_init(ctx, basis, 12, 128);
    for (size_t i = 0; i < sizeof undefined / sizeof *undefined; i++)
    {
        CHECK_MSG(probe_model(f, why, undefined[i], -1, 1, ctx) == CHEBARB_UNPROVED, "%s",
                  undefined[i]);
        CHECK(why->cause == CHEBARB_CAUSE_DOMAIN);
    }
    check_callback(f, ctx);
    CHECK(probe_model(f, why, "sqrt((1 - x)/3)", 0, 1, ctx) == CHEBARB_SUCCESS);
    CHECK(mag_get_d(f->err) <= 1.001 * probe_holds(f, "sqrt((1 - x)/3)", 0, 1, ctx));
    arb_interpmodel_ctx_clear(ctx);

    /* The recurrences do not amplify remainders. */
    arb_interpmodel_ctx_init(ctx, basis, 60, 2 * PROBE_PREC);
    CHECK(probe_model(f, why, "sin(exp(x))", -1, 1, ctx) == CHEBARB_SUCCESS);
    const double ratio = mag_get_d(f->err) / probe_holds(f, "sin(exp(x))", -1, 1, ctx);

    CHECK_MSG(ratio <= 50, "basis %d: %g", (int) basis, ratio);
    arb_interpmodel_ctx_clear(ctx);
    arb_interpmodel_clear(f);
}

TEST(set_expr)
{
    check_basis(ARB_INTERPMODEL_CHEBYSHEV, state);
    check_basis(ARB_INTERPMODEL_NEWTON, state);
    check_basis(ARB_INTERPMODEL_TAYLOR, state);
}
