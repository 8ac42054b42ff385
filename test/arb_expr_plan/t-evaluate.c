/* See doc/proofs/expressions.rst, "ranges". */

#include "support/expr.h"

/* f on [lo, hi] has the range [min, max]; or, without these, is not defined everywhere. */
static const struct
{
    const char *f, *lo, *hi, *min, *max;
} cases[] = {{"x^2", "-1", "2", "0", "4"},
             {"x*x", "-1", "2", "0", "4"},
             {"abs(x)^1.5", "-1", "4", "0", "8"},
             {"1/(1 + 25*x^2)", "-1", "1", "1/26", "1"},
             {"sqrt(x - 0.1)", "0.1", "1.1", "0", "1"},
             {"sqrt(1 - 9*x^2)", "-1/3", "1/3", "0", "1"},
             {"sqrt(x - x^2)", "0", "0.1", "0", "0.3"},
             {"sqrt(1 - cos(x))", "-1", "1", "0", "sqrt(1 - cos(1))"},
             {"sqrt(sin(x))", "0", "1", "0", "sqrt(sin(1))"},
             {"x^(1/3)", "0", "1/27", "0", "1/3"},
             {"cbrt(x)", "-8", "1", "-2", "1"},
             {"acos(x/3)", "-3", "3", "0", "pi"},
             {"sqrt(max(x, 0))", "-2", "9", "0", "3"},
             {"cosh(x)", "-1", "30", "1", "cosh(30)"},
             {"xlogx(x)", "0", "1", "-exp(-1)", "0"},
             {"log(x)", "1e-30", "1", "log(1e-30)", "0"},
             {"exp(-1000000*x)", "0", "1", "0", "1"},
             {.f = "sqrt(x)", "-1e-300", "1"},
             {.f = "x^1.5", "-1e-300", "1"},
             {.f = "asin(x)", "0", "1 + 1e-300"},
             {.f = "sqrt(x^2 - x)", "0", "0.1"},
             {.f = "log(x)", "0", "1"},
             {.f = "0*log(x)", "-2", "-1"},
             {.f = "x^-0.5", "0", "1"},
             {.f = "chebyshev_t(0, log(x))", "-2", "-1"},
             {.f = "atan(1/x)", "-1", "1"},
             {.f = "tan(x)", "1", "2"},
             {.f = "gamma(x)", "-0.5", "0.5"},
             {.f = "ei(x)", "-1", "1"},
             {.f = "zeta(x)", "0", "3"},
             {.f = "x", "1", "0"}};

static void
check_case(slong i)
{
    arb_expr_plan_t plan;
    arb_expr_t c;
    fmpq_t lo, hi;
    arb_t y, min, max;
    arb_expr_init(c);
    fmpq_init(lo);
    fmpq_init(hi);
    arb_init(y);
    arb_init(min);
    arb_init(max);
    read_plan(plan, cases[i].f, 64);
    read_fmpq(lo, cases[i].lo);
    read_fmpq(hi, cases[i].hi);
    arb_expr_plan_evaluate_interval(y, plan, lo, hi);
    CHECK_MSG(arb_is_finite(y) == (cases[i].min != NULL), "%s", cases[i].f);
    if (cases[i].min != NULL)
    {
        test_formula_read(c, cases[i].min);
        arb_expr_get_arb(min, c, 200);
        test_formula_read(c, cases[i].max);
        arb_expr_get_arb(max, c, 200);
        CHECK_MSG(arb_contains(y, min) && arb_contains(y, max), "%s", cases[i].f);
        arb_union(min, min, max, 200);
        CHECK_MSG(mag_get_d(arb_radref(y)) < 1.0001 * mag_get_d(arb_radref(min)), "%s", cases[i].f);
    }
    arb_expr_plan_clear(plan);
    arb_expr_clear(c);
    fmpq_clear(lo);
    fmpq_clear(hi);
    arb_clear(y);
    arb_clear(min);
    arb_clear(max);
}

/* Returns whether the enclosure was finite. */
static int
check_points(flint_rand_t state, const arb_expr_t f, const char * name)
{
    arb_expr_plan_t plan;
    arb_t x, y, value;
    arb_init(x);
    arb_init(y);
    arb_init(value);
    arb_expr_plan_init(plan, f, test_randrange(state, 30, 100));
    random_ball(x, state, n_randint(state, 4) ? test_randrange(state, -1, 5) : 25);
    arb_set(y, x);
    arb_expr_plan_evaluate(y, plan, y);
    int finite = arb_is_finite(y);
    for (slong k = 0; finite && k < 4; k++)
    {
        random_point(value, state, x);
        arb_expr_evaluate(value, f, value, 150);
        CHECK_MSG(arb_overlaps(y, value), "%s", name);
    }
    arb_expr_plan_clear(plan);
    arb_clear(x);
    arb_clear(y);
    arb_clear(value);
    return finite;
}

/* The ends of a tiny ball move outwards, to 0 and 2^-4352 at this precision. The root's argument
   is monotone on the ball, but not between those, and is 0 at both. */
static void
check_tiny_ball(void)
{
    arb_expr_t f;
    arb_t x, y;
    arb_expr_init(f);
    arb_init(x);
    arb_init(y);
    test_formula_read(f, "sqrt(3*x - 2*x - 2^4352*x^2)");
    arb_set_si(x, 3);
    mag_one(arb_radref(x));
    arb_mul_2exp_si(x, x, -5000);
    arb_expr_evaluate(y, f, x, 64);
    mag_zero(arb_radref(x));
    arb_expr_evaluate(x, f, x, 64);
    CHECK(arb_is_positive(x) && arb_overlaps(x, y));
    arb_expr_clear(f);
    arb_clear(x);
    arb_clear(y);
}

TEST(evaluate)
{
    check_tiny_ball();
    for (slong i = 0; i < COUNT(cases); i++)
        check_case(i);

    arb_expr_t f;
    arb_expr_init(f);
    slong count = function_count(), trials = test_iterations(20) * count, finite = 0;
    for (slong i = 0; i < trials; i++)
    {
        random_function(f, state, i % count);
        finite += check_points(state, f, arb_expr_function_name(i % count));
        random_expr(f, state, test_randrange(state, 1, 5));
        finite += check_points(state, f, "a random expression");
    }
    CHECK(finite > trials);
    arb_expr_clear(f);
}
