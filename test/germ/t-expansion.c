/* doc/proofs/limits.rst: "monomials", "arithmetic", "substitution", "powers and logarithms",
   "exponentials", "rows", "regular parts" and "enclosures". */

#include "germ/internal.h"
#include "support/expr.h"

#define PREC 128
#define PLAIN_PREC 700

/* Each has a limit from the right at 0. Together they use every identity of the table. */
static const char * const limits[] = {
    "1/(1 - x)",
    "(1 - x)^(-5/2)",
    "1/(1 - sqrt(x))/(1 - x^(1/3))",
    "-log(1 - x)/x",
    "(x + x^2)^7/x^7",
    "x^x",
    "x^pi*log(x)^2",
    "sqrt(x)*log(x)^3/(1 + x*log(x))",
    "1/(1 - log(x))",
    "x*sin(1/x)",
    "exp(-1/x)/x^9",
    "exp(-1/x)*log(x)^3 + exp(-1/sqrt(x))",
    "exp(-1/(x + x^2)^2)/x",
    "x*log(1 + exp(1/x))",
    "x*tan(pi/2 + x) + tan(pi + x)/x",
    "asin(1 - x) + acos(x - 1)",
    "acos(1 - x)/sqrt(x) + acosh(1 + x)/sqrt(x)",
    "atan(-1/x) + tanh(1/x)",
    "tanh(-1/x)",
    "x*log(sinh(1/x))",
    "x*log(cosh(1/x))",
    "asinh(-1/x) - log(x) + x*acosh(1/x)",
    "x*atanh(1 - x) + x*atanh(x - 1)",
    "expm1(-1/x) + x*log1p(1/x) + x*log1p(x - 1)",
    "sinc(1/x) + cbrt(-x)*cbrt(1/x)",
    "xlogx(x) + x^2*xlogx(1/x)",
    "erf(-1/sqrt(x)) + erfc(1/sqrt(x))",
    "x*gamma(x - 2) + x*digamma(x - 1)",
    "lgamma(x) + log(x) + zeta(1 + x) - 1/x",
    "ei(-x) + ci(x) + chi(2*x) - 3*log(x)",
    "bessel_j(1/3, x)/cbrt(x) + bessel_i(-1/2, x)*sqrt(x)",
    "sqrt(x)*(bessel_y(1/3, x) + bessel_k(1/2, x))",
    "x*bessel_y(0, x) + x*bessel_y(-1, x) + x^2*bessel_y(2, x)",
    "bessel_k(0, x) + log(x) + x^3*bessel_k(3, x)",
    "gamma_upper(1/2, x) + x*e1(x) + expint(3, x)",
    "beta_lower(1/2, 1/3, x) + beta_lower(2, 1/2, 1 - x)",
    "x^2*trigamma(x)",
    "floor(2 - x) + floor(3*x) + abs(-x)/x + ramp(-1/x) + sign(x - 4*x^2)"};

/* Expands at 0 with the first radius from 2^scale down that is not too wide; returns its scale. */
static slong
expand(germ_expansion * e, const arb_expr_t f, slong scale, slong terms)
{
    const arb_expr_t origin = {{NULL}};
    mag_t radius;
    mag_init(radius);
    for (;; scale--)
    {
        mag_set_ui_2exp_si(radius, 1, scale);
        germ_expansion_init(e, f, origin, 1, radius, terms, PREC);
        if (!e->ctx.is_too_wide || e->ctx.has_failed || scale < -40)
            break;
        germ_expansion_clear(e);
    }
    mag_clear(radius);
    return scale;
}

/* Encloses the expansion at t, and checks it against plain evaluation. */
static void
check_value(arb_t value, const germ_expansion * e, const arb_expr_t f, const arb_t t,
            const char * text)
{
    arb_t expected;
    arb_init(expected);
    germ_enclose(value, e, arb_midref(t), arb_midref(t), PREC);
    arb_expr_evaluate(expected, f, t, PLAIN_PREC);
    CHECK_MSG(arb_is_finite(value) && arb_overlaps(value, expected), "%s at %g", text,
              arf_get_d(arb_midref(t), ARF_RND_NEAR));
    arb_clear(expected);
}

/* With few terms and at the edge of the radius, the remainder does the work. */
static int
check_remainder(flint_rand_t state, const arb_expr_t f, slong terms, const char * text)
{
    germ_expansion e;
    arb_t t, value;
    arb_init(t);
    arb_init(value);
    const slong scale = expand(&e, f, test_randrange(state, -4, 1), terms);
    const int has_limit = germ_has_limit(&e) && !e.ctx.is_too_wide;
    for (slong k = 0; has_limit && k < 12; k += 1 + k)
    {
        arb_set_si(t, k == 0 ? 255 : test_randrange(state, 128, 255));
        arb_mul_2exp_si(t, t, scale - 8 - k);
        check_value(value, &e, f, t, text);
    }
    germ_expansion_clear(&e);
    arb_clear(t);
    arb_clear(value);
    return has_limit;
}

static void
check_limit(flint_rand_t state, const char * text)
{
    arb_expr_t f = {{NULL}};
    germ_expansion e;
    arb_t t, value;
    arb_init(t);
    arb_init(value);
    test_formula_read(f, text);
    check_remainder(state, f, test_randrange(state, 2, 6), text);
    expand(&e, f, -3, 16);
    CHECK_MSG(germ_has_limit(&e) && !e.ctx.is_too_wide, "%s", text);
    arb_set_d(t, 0x1p-40);
    check_value(value, &e, f, t, text);
    CHECK_MSG(mag_cmp_2exp_si(arb_radref(value), -30) < 0, "%s", text);
    germ_expansion_clear(&e);
    arb_expr_clear(f);
    arb_clear(t);
    arb_clear(value);
}

static int
identity(acb_ptr res, const acb_t z, __attribute__((unused)) void * param,
         __attribute__((unused)) slong order, slong prec)
{
    acb_set_round(res, z, prec);
    return 0;
}

/* All terms of these have one sign and meet their bounds, so no remainder can be lowered much. With
   two terms a callback has no series, so Cauchy's estimate gives all of its change. */
static void
check_sharp(const char * text, slong terms, slong scale)
{
    arb_expr_t f = {{NULL}};
    germ_expansion e;
    arb_t t, value, error;
    arb_init(t);
    arb_init(value);
    arb_init(error);
    strcmp(text, "callback") == 0 ? arb_expr_set_func(f, identity, NULL)
                                  : test_formula_read(f, text);
    CHECK(expand(&e, f, scale, terms) == scale);
    arb_set_si(t, 1023);
    arb_mul_2exp_si(t, t, scale - 10);
    check_value(value, &e, f, t, text);
    arb_expr_evaluate(error, f, t, PREC);
    arb_sub_arf(error, error, arb_midref(value), PREC);
    arb_mul_2exp_si(error, error, 1);
    CHECK_MSG(arf_cmpabs_mag(arb_midref(error), arb_radref(value)) > 0, "%s", text);
    germ_expansion_clear(&e);
    arb_expr_clear(f);
    arb_clear(t);
    arb_clear(value);
    arb_clear(error);
}

/* Each bound on a monomial is within a factor 2 of the greatest value that sampling finds. */
static void
check_monomial(const char * text)
{
    arb_expr_t f = {{NULL}};
    germ_expansion e;
    arb_t t, value;
    mag_t most, size;
    arb_init(t);
    arb_init(value);
    mag_init(most);
    mag_init(size);
    test_formula_read(f, text);
    CHECK(expand(&e, f, -2, 4) == -2 && e.f.length == 1 && !e.f.is_cut);
    for (slong k = 1; k <= 256; k++)
    {
        arb_set_d(t, (double) k / 1024);
        arb_expr_evaluate(value, f, t, PREC);
        arb_get_mag_lower(size, value);
        mag_max(most, most, size);
    }
    germ_monomial_bound(size, germ_lead(&e.f), e.ctx.radius, &e.ctx);
    CHECK_MSG(mag_cmp(most, size) <= 0 && mag_get_d(size) < 2 * mag_get_d(most), "%s", text);
    germ_expansion_clear(&e);
    arb_expr_clear(f);
    arb_clear(t);
    arb_clear(value);
    mag_clear(most);
    mag_clear(size);
}

/* Taylor coefficients on a disc, where Cauchy's estimate covers what the terms leave out. */
static void
check_holomorphic(flint_rand_t state, const char * text)
{
    arb_expr_t f = {{NULL}};
    germ_expansion e;
    acb_t t, value, expected;
    arb_poly_t series;
    acb_init(t);
    acb_init(value);
    acb_init(expected);
    arb_poly_init(series);
    test_formula_read(f, text);
    const slong scale = expand(&e, f, 0, test_randrange(state, 3, 6)),
                k = test_randrange(state, 0, 7);
    CHECK_MSG(germ_is_holomorphic(&e), "%s", text);
    acb_set_si_si(t, 2 * test_randrange(state, -45, 44) + 1,
                  k > 0 ? 0 : test_randrange(state, -89, 89));
    acb_mul_2exp_si(t, t, scale - 7);
    acb_indeterminate(value);
    germ_narrow_acb(value, &e, t, k, PREC);
    arb_expr_evaluate_series(series, f, acb_realref(t), k + 1, PREC);
    k > 0 ? acb_set_arb(expected, series->coeffs + k)
          : arb_expr_evaluate_acb(expected, f, t, 1, PREC);
    CHECK_MSG(acb_is_finite(value) && acb_overlaps(value, expected), "%s", text);
    germ_expansion_clear(&e);
    arb_expr_clear(f);
    acb_clear(t);
    acb_clear(value);
    acb_clear(expected);
    arb_poly_clear(series);
}

/* The branch that is not taken need not be defined, and the radius stops short of the next break.
 */
static void
check_selection(flint_rand_t state)
{
    arb_expr_t f = {{NULL}}, u = {{NULL}}, other = {{NULL}};
    test_formula_read(u, "x - 8*x^2");
    test_formula_read(f, "x*log(x)");
    test_formula_read(other, "log(x - 1/16)");
    arb_expr_select(f, u, f, other);
    arb_expr_div(f, f, u);
    arb_expr_mul(f, f, u);
    CHECK(check_remainder(state, f, 4, "a selection"));
    arb_expr_clear(f);
    arb_expr_clear(u);
    arb_expr_clear(other);
}

TEST(expansion)
{
    static const char * const holomorphic[] = {"1/(1 - x)", "log(1 - x)/x", "x/sin(x)",
                                               "x*zeta(1 + x)"};
    arb_expr_t f = {{NULL}};
    slong found = 0;
    for (slong i = 0; i < test_iterations(2) * COUNT(limits); i++)
        check_limit(state, limits[i % COUNT(limits)]);
    for (slong i = 0; i < test_iterations(200); i++)
        check_holomorphic(state, holomorphic[i % COUNT(holomorphic)]);
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        random_expr(f, state, 4);
        found += check_remainder(state, f, test_randrange(state, 2, 8), "a random expression");
    }
    CHECK(found >= test_iterations(1000) / 4);
    check_selection(state);
    check_sharp("callback", 2, -6);
    check_sharp("1/(1 - x)", 3, -1);
    check_sharp("1/(1 - x - x^2)", 2, -1);
    check_sharp("1/(1 - x)/(1 - x)", 3, -1);
    check_sharp("(1 + x)^9", 2, 0);
    check_sharp("1/(1 - sqrt(x))", 4, -2);
    check_sharp("1/(1 + x*log(x))", 3, -2);
    check_monomial("-x*log(x)^3");
    check_monomial("x^(5/3)");
    check_monomial("-1/log(x)");
    check_monomial("exp(-1/x)/x^9");
    arb_expr_clear(f);
}
