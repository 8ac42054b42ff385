/* See doc/proofs/limits.rst, "the point itself", "patches" and "thin zeros". */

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
                 {"x*digamma(x)", "0", 0, 1, 1, 7},
                 {"(2^x - 2)/(x - 1)", "1", 0, 2, 1, 7},
                 {"1/gamma(x)", "-2", -3, 1, 1, 7},
                 {"1/digamma(x)", "0", 0, 1, 1, 7},
                 {"(x^2 - 2)/sin(x^2 - 2)", "sqrt(2)", 1, 2, 1, 7},
                 {"(1 + x)^(1/x)", "0", 0, 1, 1, 7},
                 {"x^-2*sin(x)^2", "0", -1, 1, 1, 7}};

/* Functions with their limits from the right at 0. */
static const char * const one_sided[][2] = {{"(sin(sqrt(x)) - sqrt(x))/(x*sqrt(x))", "-1/6"},
                                            {"exp(-1/x)/x^2", "0"},
                                            {"x^x", "1"},
                                            {"x^0.123456789*log(x)", "0"},
                                            {"exp(-1/x^pi)", "0"},
                                            {"x^pi*log(x^pi)", "0"},
                                            {"sqrt(-x*log(x))", "0"},
                                            {"sqrt(exp(-1/x)/3)", "0"},
                                            {"1/log(x)", "0"},
                                            {"atan(1/x)", "pi/2"},
                                            {"x*sin(1/x)", "0"},
                                            {"abs(x)/x", "1"},
                                            {"sqrt(x)^2/x", "1"},
                                            {"1/(1/ramp(x))", "0"},
                                            {"x*bessel_y(1, x)", "-2/pi"},
                                            {"x^2*bessel_k(2, x)", "2"},
                                            {"acos(1 - x)/sqrt(x)", "sqrt(2)"},
                                            {"log(sin(x))/log(x)", "1"},
                                            {"x*log(1 + exp(1/x))", "1"},
                                            {"erf(1/sqrt(x))", "1"}};

/* None has a limit at 0. */
static const char * const singular[] = {"1/x",
                                        "(sin(x) + 1e-50)/x",
                                        "sin(x)/x^2",
                                        "0/(x - x)",
                                        "exp(1/floor(x/2))",
                                        "exp(-1/(x*floor(2*x)))",
                                        "exp(-1/(0*sqrt(x)))",
                                        "exp(-1/([1 +/- 1]*x^2))",
                                        "exp(-1/(x - sqrt(x^2))^2)",
                                        "exp(-1/(sin(x)^2 + cos(x)^2 - 1)^2)",
                                        "1/gamma(floor(x/2))",
                                        "log(x)",
                                        "x*log(x - 1)",
                                        "log(x)/x",
                                        "exp(-1/sign(x))",
                                        "sin(1/x)",
                                        "sin(log(x))",
                                        "x*exp(1/x)",
                                        "digamma(x) + 1/(x + x^2)^2",
                                        "sqrt(x)*bessel_y(1, x)",
                                        "log(log(1/x))",
                                        "x^pi/x^(22/7)",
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

/* An extended function keeps its values. */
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

/* The limit from the right at 0 is that constant, and wide balls that start there hold their
 * values. */
static void
check_one_sided(flint_rand_t state, const char * f, const char * limit)
{
    arb_expr_plan_t plan, plain;
    arb_expr_t c = {{NULL}};
    arb_ptr v = _arb_vec_init(4), x = v, y = v + 1, expected = v + 2, range = v + 3;
    fmpq * ends = _fmpq_vec_init(2);
    CHECK_MSG(patched_plan(plan, f, 0, 1, 64) > 0, "%s", f);
    read_plan(plain, f, 600);
    test_formula_read(c, limit);
    arb_expr_get_arb(expected, c, 200);
    arb_expr_plan_evaluate(y, plan, x);
    CHECK_MSG(arb_overlaps(y, expected) && arb_rel_one_accuracy_bits(y) > 55, "%s", f);

    fmpq_one(ends + 1);
    fmpq_div_2exp(ends + 1, ends + 1, test_randrange(state, 8, 60));
    arb_expr_plan_evaluate_interval(range, plan, ends, ends + 1);
    arb_set_fmpq(x, ends + 1, 64);
    arb_mul_2exp_si(x, x, -test_randrange(state, 0, 2));
    arb_expr_plan_evaluate(expected, plain, x);
    arb_expr_plan_evaluate(y, plan, x);
    CHECK_MSG(arb_is_finite(range) && arb_overlaps(range, expected), "%s", f);
    CHECK_MSG(arb_overlaps(y, expected) && arb_rel_one_accuracy_bits(y) > 45, "%s", f);
    arb_expr_plan_clear(plan);
    arb_expr_plan_clear(plain);
    arb_expr_clear(c);
    _arb_vec_clear(v, 4);
    _fmpq_vec_clear(ends, 2);
}

static int
is_finite_near_zero(const char * f, slong lo, slong hi)
{
    arb_expr_plan_t plan;
    arb_t x;
    arb_init(x);
    patched_plan(plan, f, lo, hi, 64);
    mag_set_ui_2exp_si(arb_radref(x), 1, -20);
    arb_expr_plan_evaluate(x, plan, x);
    const int finite = arb_is_finite(x);
    arb_expr_plan_clear(plan);
    arb_clear(x);
    return finite;
}

/* An irrational end is reached if it is the point, and not if it only lies close. */
static void
check_true_end(const char * end, int is_point)
{
    arb_expr_plan_t plan;
    arb_expr_t a = {{NULL}}, b = {{NULL}};
    arb_t range;
    arb_init(range);
    CHECK(patched_plan(plan, "(pi - x)*log(pi - x)", 3, 4, 64) == 1);
    test_formula_read(a, "3.125");
    test_formula_read(b, end);
    arb_expr_range_between(range, plan, a, b, &(const fmpq){0, 1}, &(const fmpq){1, 1}, 64);
    CHECK(arb_is_finite(range) == is_point);
    arb_expr_plan_clear(plan);
    arb_expr_clear(a);
    arb_expr_clear(b);
    arb_clear(range);
}

/* A zero of an inner function need have no name, but must be thin. */
static void
check_inner(const char * f, int is_extended)
{
    arb_expr_plan_t plan;
    arb_t x;
    arb_init(x);
    patched_plan(plan, f, 0, 1, 64);
    arb_set_str(x, "0.7390851332 +/- 1e-9", 64);
    arb_expr_plan_evaluate(x, plan, x);
    CHECK_MSG(arb_is_finite(x) == is_extended && (!is_extended || arb_contains_zero(x)), "%s", f);
    arb_expr_plan_clear(plan);
    arb_clear(x);
}

/* Far more Taylor coefficients than a patch starts with. */
static void
check_long_series(void)
{
    arb_expr_plan_t plan;
    arb_poly_t series;
    arb_t x;
    arb_poly_init(series);
    arb_init(x);
    patched_plan(plan, "expm1(x)/x", -1, 1, 64);
    arb_expr_plan_evaluate_series(series, plan, x, 40);
    arb_fac_ui(x, 40, 64);
    arb_mul(x, x, series->coeffs + 39, 64);
    CHECK(arb_contains_si(x, 1) && arb_rel_accuracy_bits(x) > 50);
    arb_expr_plan_clear(plan);
    arb_poly_clear(series);
    arb_clear(x);
}

/* Whatever is patched in a random quotient, ranges and boxes still hold the values. */
static int
check_random(flint_rand_t state)
{
    arb_expr_t f = {{NULL}}, g = {{NULL}};
    arb_expr_plan_t plan, plain;
    arb_ptr v = _arb_vec_init(4), a = v, b = v + 1, range = v + 2, value = v + 3;
    fmpq * ends = _fmpq_vec_init(2);
    random_expr(f, state, 3);
    random_expr(g, state, 2);
    (n_randint(state, 3) ? arb_expr_div : arb_expr_mul)(f, f, g);
    arb_expr_plan_init(plan, f, 64);
    arb_expr_plan_init(plain, f, 400);
    arb_set_si(a, -test_randrange(state, 0, 1));
    arb_one(b);
    const int is_patched = arb_expr_plan_remove_singularities(plan, a, b) > 0;
    for (slong bits = 0; is_patched && bits < 40; bits += 1 + bits / 2)
    {
        fmpq_set_si(ends, -test_randrange(state, 0, 1), 1);
        fmpq_set_si(ends + 1, test_randrange(state, 0, 1), 1);
        fmpq_div_2exp(ends, ends, bits);
        fmpq_div_2exp(ends + 1, ends + 1, bits);
        arb_expr_plan_evaluate_interval(range, plan, ends, ends + 1);
        arb_set_fmpq(value, ends + n_randint(state, 2), 64);
        arb_expr_plan_evaluate(value, plain, value);
        CHECK(!arb_is_finite(range) || !arb_is_finite(value) || arb_overlaps(range, value));
        arb_zero(a);
        check_around(state, plan, plain, a, bits);
    }
    arb_expr_clear(f);
    arb_expr_clear(g);
    arb_expr_plan_clear(plan);
    arb_expr_plan_clear(plain);
    _arb_vec_clear(v, 4);
    _fmpq_vec_clear(ends, 2);
    return is_patched;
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
    for (slong i = 0; i < test_iterations(1) * COUNT(one_sided); i++)
        check_one_sided(state, one_sided[i % COUNT(one_sided)][0],
                        one_sided[i % COUNT(one_sided)][1]);
    CHECK(is_finite_near_zero("x*log(abs(x)) + exp(-1/x^2) + atan(1/x^2)", -1, 1));
    CHECK(!is_finite_near_zero("atan(1/x)", -1, 1) && !is_finite_near_zero("atan(1/x)", 0, 1));
    CHECK(!is_finite_near_zero("abs(x)/x", -1, 1) && !is_finite_near_zero("exp(-1/x)", -1, 1));
    CHECK(!is_finite_near_zero("x*log(x)", -1, 1));
    CHECK(!is_finite_near_zero("exp(-1/ramp(x - 1/2))", 0, 1));
    CHECK(!is_finite_near_zero("ramp(x - 1/2)*log(ramp(x - 1/2))", 0, 1));
    check_true_end("2*pi - pi", 1);
    check_true_end("pi + 1e-100", 0);
    check_inner("exp(-1/(cos(x) - x)^2) + sin(cos(x) - x)/(cos(x) - x) - 1", 1);
    check_inner("ramp(cos(x) - x)*log(ramp(cos(x) - x))", 0);
    check_inner("sin(cos(x) - x)/(cos(x) - x)^2", 0);
    check_long_series();

    slong patched = 0;
    for (slong i = 0; i < test_iterations(300); i++)
        patched += check_random(state);
    CHECK(patched >= test_iterations(300) / 30);
}
