/* See doc/proofs/expressions.rst, "exact zeros", "patches", "thin zeros", "zeta" and
   "divided differences". */

#include <math.h>
#include "support/expr.h"
#include "arb_expr_plan/internal.h"

/* f has `count` removable points in [a, b], one of them `point`, around which boxes of radius
   2^-box_bits are finite. */
static const struct
{
    const char *f, *point;
    slong a, b, count, box_bits;
} removable[] = {{"sin(x)/x", "0", -1000, 1000, 1, 7},
                 {"(1 - cos(x))/x^2", "0", 0, 1, 1, 7},
                 {"log((x + 3)/4)/(x - 1)", "1", -1, 1, 1, 7},
                 {"sin(x - 1/3)/(x - 1/3)", "1/3", 0, 1, 1, 7},
                 {"x/(exp(x) - 1)", "0", -2, 5, 1, 7},
                 {"x/sin(x)", "0", -3, 3, 1, 7},
                 {"(sin(x)/x - 1)/x^2", "0", -1, 2, 1, 7},
                 {"(sin(x) - x + x^3/6)/x^5", "0", -1, 1, 1, 7},
                 {"(tan(x) - x)/(x - sin(x))", "0", -1, 1, 1, 7},
                 {"exp(sin(x)/x) + (exp(x) - 1)/x", "0", -1, 1, 1, 7},
                 {"sin(pi*x)/(x*(x - 1)*(x - 2))", "2", -1, 3, 3, 7},
                 {"(1 + cos(x))/(x - pi)^2", "pi", 0, 4, 1, 7},
                 {"sin(5*x)/sin(x)", "2*pi", -1, 7, 3, 7},
                 {"(exp(x) - exp(1))/(x - 1)", "1", 0, 2, 1, 7},
                 {"sin(x - sqrt(2))/(x - sqrt(2))", "sqrt(2)", 0, 2, 1, 7},
                 {"(sqrt(x) - 1/3)/(9*x - 1)", "1/9", 0, 1, 1, 7},
                 {"bessel_j(1, x)/x", "0", -20, 20, 1, 7},
                 {"sin(1e9*x)/x", "0", -1, 1, 1, 32},
                 {"(x + x^30)/(x - x^2/2)", "0", -1, 1, 1, 7},
                 {"1/x - 1/sin(x)", "0", -1, 1, 1, 7},
                 {"sin(pi*x)/sin(pi*x/2)", "2", 1, 301, 150, 7},
                 {"sin(x - 0.123457)/(x - 0.123457)*x^3/(x - sin(x))", "0.123457", -1, 3, 2, 14},
                 {"x*gamma(x)", "0", 0, 1, 1, 7},
                 {"(x - pi/2)*tan(x)", "pi/2", 0, 2, 1, 7},
                 {"exp(1/x - 1/sin(x))", "0", -1, 1, 1, 7},
                 {"(x - 1)*zeta(x)", "1", 0, 3, 1, 9},
                 {"zeta(x) - 1/(x - 1)", "1", 0, 2, 1, 9},
                 {"x*cot(x)", "0", -1, 1, 1, 7},
                 {"x^-2*sin(x)^2", "0", -1, 1, 1, 7}};

/* None has a limit at 0, or one that a patch may give. */
static const char * const singular[] = {"1/x",
                                        "(sin(x) + 1e-50)/x",
                                        "sin(x)/x^2",
                                        "abs(x)/x",
                                        "sin(1/x)*x",
                                        "0/(x - x)",
                                        "sqrt(x)^2/x",
                                        "1/(1/ramp(x))",
                                        "exp(1/floor(x/2))",
                                        "exp(-1/sign(x))",
                                        "exp(-1/ramp(x - 1/2))",
                                        "exp(-1/(x*floor(2*x)))",
                                        "exp(-1/(0*sqrt(x)))",
                                        "exp(-1/([1 +/- 1]*x^2))",
                                        "exp(-1/(x - sqrt(x^2))^2)",
                                        "exp(-1/(sin(x)^2 + cos(x)^2 - 1)^2)",
                                        "ramp(x - 1/2)*log(ramp(x - 1/2))",
                                        "1/gamma(floor(x/2))",
                                        "log(x)",
                                        "x*log(x - 1)",
                                        "log(x)/x",
                                        "sin(x)/x^(3/2)",
                                        "x*zeta(x + 1)^2",
                                        "exp(1/x)",
                                        "exp((x + 1)/x)",
                                        "cos(x)*log(x)",
                                        "x*gamma(x)^2",
                                        "1/x - 1/(x + 1e-60*x)",
                                        "(sin(x) + [0 +/- 1e-50])/x"};

static slong
patched_plan(arb_expr_plan_t plan, const char * f, slong lo, slong hi, slong prec)
{
    arb_t a, b;
    arb_init(a);
    arb_init(b);
    arb_set_si(a, lo);
    arb_set_si(b, hi);
    read_plan(plan, f, prec);
    slong count = arb_expr_plan_remove_singularities(plan, a, b);
    arb_clear(a);
    arb_clear(b);
    return count;
}

/* A box or ball around the point holds the values that plain evaluation finds with many bits. */
static int
check_around(flint_rand_t state, arb_expr_plan_t plan, arb_expr_plan_t plain, const arb_t centre,
             slong bits)
{
    acb_t z, range, t;
    arb_poly_t series, expected;
    acb_init(z);
    acb_init(range);
    acb_init(t);
    arb_poly_init(series);
    arb_poly_init(expected);
    acb_set_arb(z, centre);
    arb_add_error_2exp_si(acb_realref(z), -bits);
    arb_add_error_2exp_si(acb_imagref(z), -bits);
    arb_expr_plan_evaluate_acb(range, plan, z, 1);
    int finite = acb_is_finite(range);
    random_point(acb_realref(t), state, acb_realref(z));
    random_point(acb_imagref(t), state, acb_imagref(z));
    arb_expr_plan_evaluate_series(series, plan, acb_realref(z), 3);
    arb_expr_plan_evaluate_series(expected, plain, acb_realref(t), 3);
    CHECK(arb_poly_overlaps(series, expected));
    finite &= _arb_vec_is_finite(series->coeffs, series->length);
    arb_expr_plan_evaluate_acb(t, plain, t, 0);
    CHECK(acb_overlaps(range, t));
    acb_clear(z);
    acb_clear(range);
    acb_clear(t);
    arb_poly_clear(series);
    arb_poly_clear(expected);
    return finite;
}

static void
check_removable(flint_rand_t state, slong i)
{
    slong prec = test_randrange(state, 50, 200);
    const char * f = removable[i].f;
    arb_expr_plan_t plan, plain;
    arb_expr_t point;
    arb_ptr v = _arb_vec_init(4);
    arb_ptr centre = v, x = v + 1, y = v + 2, expected = v + 3;
    arb_expr_init(point);
    CHECK_MSG(patched_plan(plan, f, removable[i].a, removable[i].b, prec) == removable[i].count,
              "%s", f);
    read_plan(plain, f, 3000);
    test_formula_read(point, removable[i].point);
    arb_expr_get_arb(centre, point, 400);

    for (slong bits = 6; bits < 300; bits += 1 + bits / 8)
    {
        arb_set_si(x, n_randint(state, 2) ? 3 : -3);
        arb_mul_2exp_si(x, x, -bits);
        arb_add(x, x, centre, 400);
        arb_get_mid_arb(x, x);
        arb_expr_plan_evaluate(y, plan, x);
        arb_expr_plan_evaluate(expected, plain, x);
        CHECK_MSG(arb_overlaps(y, expected) && arb_rel_one_accuracy_bits(y) > prec - 16,
                  "%s at 2^-%ld", f, (long) bits);
    }
    for (slong bits = 0; bits < 40; bits++)
        CHECK_MSG(check_around(state, plan, plain, centre, bits) || bits < removable[i].box_bits,
                  "%s on 2^-%ld", f, (long) bits);
    arb_expr_plan_clear(plan);
    arb_expr_plan_clear(plain);
    arb_expr_clear(point);
    _arb_vec_clear(v, 4);
}

/* On a wide ball the series is cut short, and here the bound on its tail is all that is left. */
static void
check_tail(void)
{
    arb_expr_plan_t plan;
    arb_t x, range;
    arb_init(x);
    arb_init(range);
    CHECK(patched_plan(plan, "x^25/x", -1, 1, 64) == 1);

    /* The square's bound is replaced by the least one for the disc, which makes the tail's sharp.
     */
    expr_part * part = plan->tape->patches->parts;
    CHECK(mag_cmp_2exp_si(part->bound, 25 * part->scale) >= 0);
    mag_set_ui_2exp_si(part->bound, 1, 25 * part->scale);
    for (slong bits = 1 - part->scale; bits < 4; bits++)
    {
        arb_zero(x);
        mag_set_ui_2exp_si(arb_radref(x), 255, -bits - 8);
        arb_expr_plan_evaluate(range, plan, x);
        arb_get_rad_arb(x, x);
        arb_pow_ui(x, x, 24, 200);
        CHECK(arb_contains(range, x) && arb_is_finite(range));
    }

    /* With every coefficient at Cauchy's bound, the whole geometric sum is needed. */
    arb_poly_zero(part->taylor);
    mag_set_ui_2exp_si(part->bound, 1, part->scale);
    arb_zero(x);
    mag_set_ui_2exp_si(arb_radref(x), 255, part->scale - 9);
    arb_expr_plan_evaluate(range, plan, x);
    CHECK(mag_get_d(arb_radref(range)) >= pow(255.0 / 512, 24) / (1 - 255.0 / 512));
    arb_expr_plan_clear(plan);
    arb_clear(x);
    arb_clear(range);
}

/* A rewritten function keeps its values. */
static void
check_at_zero(const char * f, int has_limit)
{
    arb_expr_plan_t plan, plain;
    arb_t x, y;
    arb_init(x);
    arb_init(y);
    slong count = patched_plan(plan, f, 0, 1, 64);
    read_plan(plain, f, 64);
    arb_expr_plan_evaluate(x, plan, x);
    CHECK_MSG(has_limit ? count > 0 && arb_is_zero(x) : count == 0 && !arb_is_finite(x), "%s", f);
    arb_set_d(x, 0.3);
    arb_expr_plan_evaluate(y, plain, x);
    arb_expr_plan_evaluate(x, plan, x);
    CHECK_MSG(!has_limit || (arb_overlaps(x, y) && arb_rel_accuracy_bits(x) > 50), "%s", f);
    arb_expr_plan_clear(plan);
    arb_expr_plan_clear(plain);
    arb_clear(x);
    arb_clear(y);
}

/* On a ball around the pole, only the bound that is proved there gives an enclosure. */
static void
check_regular_zeta(void)
{
    acb_t z, range, value;
    acb_init(z);
    acb_init(range);
    acb_init(value);
    acb_one(z);
    mag_set_d(arb_radref(acb_realref(z)), 0.375);
    arb_expr_function_complex(range, &arb_expr_regular_zeta, NULL, z, 1, 64);
    for (int side = -1; side <= 1; side += 2)
    {
        acb_set_d(z, 1 + side * 0.375);
        acb_zeta(value, z, 64);
        acb_sub_ui(z, z, 1, 64);
        acb_mul(value, value, z, 64);
        CHECK(acb_is_finite(range) && acb_contains(range, value));
    }
    acb_clear(z);
    acb_clear(range);
    acb_clear(value);
}

TEST(remove_singularities)
{
    for (slong i = 0; i < test_iterations(1) * COUNT(removable); i++)
        check_removable(state, i % COUNT(removable));
    for (slong i = 0; i < COUNT(singular); i++)
        check_at_zero(singular[i], 0);
    check_at_zero("-x*log(x) - (1 - x)*log(1 - x)", 1);
    check_at_zero("log(x)*sqrt(x) + 3*x^2*log(x)", 1);
    check_at_zero("bessel_j(1/2, x) + bessel_i(4/3, 2*x)", 1);
    check_at_zero("sin(x)*log(x) + x*log(abs(-x))", 1);
    check_at_zero("exp(-2/x^2)", 1);
    check_at_zero("exp(1 - 1/(x*(2 - x)))", 1);
    check_at_zero("sin(x)/sqrt(x) + (1 - cos(x))*x^(-4/3)", 1);
    check_at_zero("exp(-1/(x*sin(sqrt(x)))) + exp(-1/(x^3 + x^2*max(x, 2)))", 1);
    check_at_zero("(exp(sqrt(x)) - 1)*log(exp(sqrt(x)) - 1) + exp(-1/abs(x))", 1);
    check_tail();
    check_regular_zeta();
}
