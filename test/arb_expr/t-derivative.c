#include "support/expr.h"

#define PREC 128

/* Compares with the Taylor series at x, and returns whether both were accurate. */
static int
agrees_with_series(const arb_expr_t f, const arb_expr_t slope, const arb_t x)
{
    arb_poly_t series;
    arb_t expected, value;
    arb_poly_init(series);
    arb_init(expected);
    arb_init(value);
    arb_expr_evaluate_series(series, f, x, 2, PREC);
    arb_poly_get_coeff_arb(expected, series, 1);
    arb_expr_evaluate(value, slope, x, PREC);
    CHECK(!arb_is_finite(value) || !arb_is_finite(expected) || arb_overlaps(value, expected));

    const int accurate = arb_is_finite(value) && arb_is_finite(expected) &&
                         mag_cmp_2exp_si(arb_radref(value), -40) < 0 &&
                         mag_cmp_2exp_si(arb_radref(expected), -40) < 0;
    arb_poly_clear(series);
    arb_clear(expected);
    arb_clear(value);
    return accurate;
}

static void
check_table(flint_rand_t state)
{
    arb_expr_t f, slope;
    arb_t x;
    arb_expr_init(f);
    arb_expr_init(slope);
    arb_init(x);
    for (slong i = 0; i < function_count(); i++)
    {
        int accurate = 0, known = 1;
        for (int tries = 0; known && accurate < 3 && tries < 1000; tries++)
        {
            random_function(f, state, i);
            known = arb_expr_derivative(slope, NULL, f, 0) == CHEBARB_SUCCESS;
            arb_set_si(x, 2 * (slong) n_randint(state, 128) - 127);
            arb_mul_2exp_si(x, x, -6);
            accurate += known && agrees_with_series(f, slope, x);
        }
        CHECK_MSG(!known || accurate == 3, "%s", arb_expr_function_name(i));
    }
    arb_expr_clear(f);
    arb_expr_clear(slope);
    arb_clear(x);
}

/* See doc/proofs/expressions.rst, "derivatives". */
static void
check_breaks(void)
{
    static const struct
    {
        const char * f;
        int is_lipschitz;
    } cases[] = {{"abs(x)", 1},        {"max(x, 2*x)", 1},  {"x^3", 1},
                 {"sign(x)", 0},       {"floor(x + 2)", 0}, {"ceil(x)", 0},
                 {"1 + 2*sign(x)", 0}, {"sqrt(abs(x))", 0}, {"cbrt(x)", 0}};
    arb_expr_t f;
    arb_t x, value;
    arb_expr_init(f);
    arb_init(x);
    arb_init(value);
    mag_set_d(arb_radref(x), 0.25);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        test_formula_read(f, cases[i].f);
        CHECK(arb_expr_derivative(f, NULL, f, 0) == CHEBARB_SUCCESS);
        arb_expr_evaluate(value, f, x, PREC);
        CHECK_MSG(arb_is_finite(value) == cases[i].is_lipschitz, "%s", cases[i].f);
    }
    test_formula_read(f, "zeta(x)");
    CHECK(arb_expr_derivative(f, NULL, f, 0) == CHEBARB_INVALID);
    CHECK(arb_expr_derivative(f, NULL, f, 1) == CHEBARB_SUCCESS && arb_expr_is_zero(f));
    arb_expr_clear(f);
    arb_clear(x);
    arb_clear(value);
}

TEST(derivative)
{
    arb_expr_struct v[3];
    arb_expr_t f, slope;
    arb_t x;
    slong accurate = 0;
    arb_expr_init(f);
    arb_expr_init(slope);
    arb_init(x);
    for (int i = 0; i < 3; i++)
        arb_expr_init(v + i);
    check_table(state);
    check_breaks();

    /* A derivative with respect to variable 2, which then becomes x. */
    for (slong i = 0; i < test_iterations(300); i++)
    {
        random_expr(f, state, 4);
        arb_expr_set_variable_index(v, 2);
        arb_expr_substitute(slope, f, v, 1);
        CHECK(arb_expr_derivative(slope, NULL, slope, 2) == CHEBARB_SUCCESS);
        arb_expr_set_variable(v + 2);
        arb_expr_substitute(slope, slope, v, 3);
        random_ball(x, state, PREC);
        accurate += agrees_with_series(f, slope, x);
    }
    CHECK(accurate >= test_iterations(300) / 4);
    for (int i = 0; i < 3; i++)
        arb_expr_clear(v + i);
    arb_expr_clear(f);
    arb_expr_clear(slope);
    arb_clear(x);
}
