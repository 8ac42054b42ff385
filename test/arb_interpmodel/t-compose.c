/* See doc/proofs/interpolation.rst, "basic functions", "Lagrange remainder", "monotone refinement"
 * and "substitution". */

#include <math.h>
#include "probe.h"

/* Basic functions, and how far each one's remainder may pass its error. Lagrange's formula
   overestimates most for Taylor models: for sin near pi, by up to sin(3) / sin(3.125). */
static const struct
{
    const char * text;
    double a, b, ratio, taylor_ratio;
} basics[] = {
    {"exp(x)", -3, 1, 1.001, 1.001},         {"log(x)", 0.0625, 3, 1.001, 1.001},
    {"sqrt(x)", 0.0078125, 2, 1.001, 1.001}, {"1/x", -4, -0.125, 1.001, 1.001},
    {"x^(-7/3)", 0.5, 2, 1.001, 1.001},      {"sin(x)", 3, 3.25, 1.4, 9},
    {"cos(x)", -0.25, 0.125, 15, INFINITY},  {"tan(x)", 0.5, 1.5, 1.001, 1.001},
    {"asin(x)", 0.25, 0.875, 1.001, 1.001},  {"atan(x)", -0.5, 0.25, 30, INFINITY},
    {"sin(x)", -6, 7, 30, INFINITY},         {"x*exp(-x)", 0, 1, 2.5, INFINITY},
};

/* g(f), where f's model is of `inner` and holds `inner` + `moved`; returns remainder / error. */
static double
compose(const char * g, const char * inner, double moved, const char * whole, double a, double b,
        const arb_interpmodel_ctx_t ctx)
{
    arb_interpmodel_t f;
    chebarb_reason_t why;
    arb_expr_t outer;
    mag_t err;

    arb_interpmodel_init(f);
    arb_expr_init(outer);
    mag_init(err);
    test_formula_read(outer, g);
    CHECK(probe_model(f, NULL, inner, a, b, ctx) == CHEBARB_SUCCESS);
    mag_set_d(err, moved);
    mag_add(f->err, f->err, err);
    CHECK_MSG(arb_interpmodel_compose(f, why, outer, f, ctx) == CHEBARB_SUCCESS, "%s: %s", whole,
              why->message);
    const double ratio = mag_get_d(f->err) / probe_holds(f, whole, a, b, ctx);

    arb_interpmodel_clear(f);
    arb_expr_clear(outer);
    mag_clear(err);
    return ratio;
}

/* Radii count with the size of their basis polynomial. */
static void
check_radii(const arb_interpmodel_ctx_t ctx)
{
    arb_interpmodel_t f;
    arb_expr_t g;

    arb_interpmodel_init(f);
    arb_expr_init(g);
    arb_expr_set_variable(g);
    CHECK(probe_model(f, NULL, "x + [0 +/- 1/8]*x^2", -1, 1, ctx) == CHEBARB_SUCCESS);
    CHECK(arb_interpmodel_compose(f, NULL, g, f, ctx) == CHEBARB_SUCCESS);
    probe_holds(f, "x + x^2/8", -1, 1, ctx);
    CHECK(mag_get_d(f->err) < 1.5);
    arb_interpmodel_clear(f);
    arb_expr_clear(g);
}

TEST(compose)
{
    const slong count = sizeof basics / sizeof *basics;

    for (slong i = 0; i < test_iterations(9 * count); i++)
    {
        const char * g = basics[i / 3 % count].text;
        const slong n = test_randrange(state, 1, 20);
        arb_interpmodel_ctx_t ctx;

        arb_interpmodel_ctx_init(ctx, (arb_interpmodel_basis) (i % 3), n, PROBE_PREC);
        const double ratio =
            compose(g, "x", 0, g, basics[i / 3 % count].a, basics[i / 3 % count].b, ctx);

        const double limit =
            i % 3 == 2 ? basics[i / 3 % count].taylor_ratio : basics[i / 3 % count].ratio;

        CHECK_MSG(ratio <= limit, "%s, basis %ld, degree %ld: %g", g, (long) (i % 3), (long) n,
                  ratio);
        arb_interpmodel_ctx_clear(ctx);
    }

    for (int basis = 0; basis < 3; basis++)
    {
        arb_interpmodel_ctx_t ctx;

        arb_interpmodel_ctx_init(ctx, (arb_interpmodel_basis) basis, 24, PROBE_PREC);
        CHECK(compose("exp(x)", "x", 0x1p-10, "exp(x + 2^-10)", 0, 0.5, ctx) < 1.05);
        CHECK(compose("log(x)", "x", 0.25, "log(x - 1/4)", 4, 5, ctx) < 1.1);
        CHECK(compose("exp(x)", "1", 0.25, "exp(5/4)", 0, 1, ctx) < 1.2);
        CHECK(compose("exp(x)", "x^13", 0, "exp(x^13)", -1, 1, ctx) < 4);
        /* About 0, the error on [0, 1] vanishes at both ends. */
        CHECK(compose("x^25*(1 - x)", "x^2", 0, "x^50*(1 - x^2)", -1, 1, ctx) >= 1);
        check_radii(ctx);
        arb_interpmodel_ctx_clear(ctx);
    }
}
