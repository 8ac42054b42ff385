#include "support/expr.h"

/* Functions that MPFR has too. */
static const struct
{
    const char * name;
    int (*reference)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
} shared[] = {{"sqrt", mpfr_sqrt},        {"exp", mpfr_exp},          {"log", mpfr_log},
              {"sin", mpfr_sin},          {"cos", mpfr_cos},          {"tan", mpfr_tan},
              {"asin", mpfr_asin},        {"acos", mpfr_acos},        {"atan", mpfr_atan},
              {"sinh", mpfr_sinh},        {"cosh", mpfr_cosh},        {"tanh", mpfr_tanh},
              {"asinh", mpfr_asinh},      {"acosh", mpfr_acosh},      {"atanh", mpfr_atanh},
              {"expm1", mpfr_expm1},      {"log1p", mpfr_log1p},      {"cbrt", mpfr_cbrt},
              {"cot", mpfr_cot},          {"sec", mpfr_sec},          {"csc", mpfr_csc},
              {"coth", mpfr_coth},        {"sech", mpfr_sech},        {"csch", mpfr_csch},
              {"log2", mpfr_log2},        {"log10", mpfr_log10},      {"erf", mpfr_erf},
              {"erfc", mpfr_erfc},        {"gamma", mpfr_gamma},      {"digamma", mpfr_digamma},
              {"zeta", mpfr_zeta},        {"ei", mpfr_eint},          {"airy_ai", mpfr_ai},
              {"floor", mpfr_rint_floor}, {"ceil", mpfr_rint_ceil},   {"exp2", mpfr_exp2},
              {"exp10", mpfr_exp10},      {"tgamma", mpfr_gamma},     {"rsqrt", mpfr_rec_sqrt},
              {"trunc", mpfr_rint_trunc}, {"round", mpfr_rint_round}, {"logp1", mpfr_log1p}};

/* Each vanishes for 0 < x < 1. */
static const char * const identities[] = {
    "sinc(x)*x - sin(x)",
    "xlogx(x) - x*log(x)",
    "abs(-x) + sign(-x)*ramp(x) + ramp(-x)",
    "min(x, 2) + max(-1, x) - min(x + 1, 2*x) + max(x, 3) - 3",
    "rgamma(x)*exp(lgamma(x)) - 1",
    "lambertw(x*exp(x)) - x",
    "erfi(x) - 2*x/sqrt(pi)*hypgeom_1f1(1/2, 3/2, x^2)",
    "shi(x) + chi(x) - ei(x)",
    "bessel_j(1/2, x) - sqrt(2/(pi*x))*sin(x)",
    "bessel_y(1/2, x) + sqrt(2/(pi*x))*cos(x)",
    "bessel_i(1/2, x) - sqrt(2/(pi*x))*sinh(x)",
    "bessel_k(1/2, x) - sqrt(pi/(2*x))*exp(-x)",
    "bessel_j(0, 100*x) - hypgeom_0f1(1, -2500*x^2)",
    "airy_ai(x)*airy_bi_prime(x) - airy_ai_prime(x)*airy_bi(x) - 1/pi",
    "x*hypgeom_2f1(1, 1, 2, -x) - log1p(x)",
    "elliptic_e(x)*elliptic_k(1-x) + (elliptic_e(1-x) - elliptic_k(1-x))*elliptic_k(x) - pi/2",
    "exp2m1(x) + exp10m1(x) + 2 - pow(2, x) - exp10(x)",
    "log2p1(x) + log10p1(x) - log2(1 + x) - log10(1 + x)",
    "asinpi(sinpi(x/2)) + acospi(cospi(x)) + atanpi(tanpi(x/2)) - 2*x",
    "atan2(3*sin(3*x), 3*cos(3*x)) - hypot(3*x, 4*x) + fma(x, 3, -x)",
    "acot(cot(x)) + asec(sec(x)) + acsc(csc(x)) - 3*x",
    "acoth(coth(x)) + asech(sech(x)) + acsch(csch(x)) - 3*x",
    "fmin(x, 2) + fmax(x, 2) + fdim(2, x) + fdim(x, 2) - 4",
    "fmod(x - 8, 3) + mod(x - 8, 3) - 2*x + 1",
    "logit(expit(x)) - x",
    "ndtr(x) - (1 + erf(x/sqrt(2)))/2",
    "erfcx(9*x - 2) - exp((9*x - 2)^2)*erfc(9*x - 2)",
    "dawson(x) - sqrt(pi)/2*exp(-x^2)*erfi(x)",
    "gamma_p(7/3, 9*x) + gamma_q(7/3, 9*x) - 1",
    "gamma_upper(1/2, x^2) - sqrt(pi)*erfc(x)",
    "expint(2, x) - exp(-x) + x*e1(x)",
    "e1(x) + li(exp(-x))",
    "beta_lower(1/2, 1/2, x^2) - 2*asin(x)",
    "beta_regularized(2, 1/3, x) + beta_regularized(1/3, 2, 1 - x) - 1",
    "binomial(x + 2, 2) - (x + 2)*(x + 1)/2 + factorial(x) - x*gamma(x)",
    "dilog(x) + dilog(1 - x) + log(x)*log(1 - x) - polylog(2, 1)",
    "polylog(3/2, x) + polylog(3/2, -x) - polylog(3/2, x^2)/sqrt(2)",
    "polylog(1, -9*x) + log1p(9*x)",
    "trigamma(x) + polygamma(1, 1 - x) - (pi/sinpi(x))^2",
    "polygamma(2, x + 1) - polygamma(2, x) - 2/x^3 + polygamma(0, x) - digamma(x)",
    "spherical_j(1, x) - sin(x)/x^2 + cos(x)/x + spherical_y(0, x) + cos(x)/x",
    "chebyshev_u(9, cos(x))*sin(x) - sin(10*x)",
    "legendre_p(7, 1 - 2*x) - hypgeom_2f1(-7, 8, 1, x)",
    "jacobi_p(5, 1/3, 2, 1 - 2*x) - binomial(16/3, 5)*hypgeom_2f1(-5, 25/3, 4/3, x)",
    "laguerre_l(6, x) - hypgeom_1f1(-6, 1, x)",
    "hermite_h(6, x) + 384*assoc_laguerre(3, -1/2, x^2)",
    "hermite_he(4, x) - x^4 + 6*x^2 - 3",
    "chebyshev_t(37, cos(x)) - cos(37*x) + chebyshev_t(0, x) - 1"};

/* Integrals, and what they integrate. */
static const char * const primitives[][2] = {{"si(x)", "sin(x)/x"},
                                             {"ci(x)", "cos(x)/x"},
                                             {"shi(x)", "sinh(x)/x"},
                                             {"fresnel_s(x)", "sin(pi*x^2/2)"},
                                             {"fresnel_c(x)", "cos(pi*x^2/2)"}};

static void
check_against_mpfr(flint_rand_t state, slong i)
{
    arb_expr_t f;
    arb_t x, y;
    mpfr_t t;
    arb_expr_init(f);
    arb_init(x);
    arb_init(y);
    mpfr_init2(t, 200);
    mpfr_set_si_2exp(t, 2 * test_randrange(state, -100, 100) + 1, -6, MPFR_RNDN);
    arf_set_mpfr(arb_midref(x), t);
    shared[i].reference(t, t, MPFR_RNDN);
    arb_expr_set_variable(f);
    CHECK(arb_expr_apply(f, NULL, shared[i].name, f, 1) == CHEBARB_SUCCESS);
    arb_expr_evaluate(y, f, x, 100);
    CHECK_MSG(arb_is_finite(y) == mpfr_number_p(t), "%s", shared[i].name);
    CHECK_MSG(!arb_is_finite(y) || (arb_contains_mpfr(y, t) && arb_rel_accuracy_bits(y) > 80), "%s",
              shared[i].name);
    arb_expr_clear(f);
    arb_clear(x);
    arb_clear(y);
    mpfr_clear(t);
}

static void
check_identities(flint_rand_t state)
{
    arb_expr_t f;
    arb_t x, y;
    arb_poly_t series;
    arb_expr_init(f);
    arb_init(x);
    arb_init(y);
    arb_poly_init(series);
    arb_set_si(x, test_randrange(state, 1, 10));
    arb_div_si(x, x, 11, 128);
    for (slong i = 0; i < COUNT(identities); i++)
    {
        test_formula_read(f, identities[i]);
        arb_expr_evaluate_series(series, f, x, 3, 128);
        for (slong k = 0; k < series->length; k++)
            CHECK_MSG(arb_contains_zero(series->coeffs + k) &&
                          mag_cmp_2exp_si(arb_radref(series->coeffs + k), -80) < 0,
                      "%s", identities[i]);
    }
    for (slong i = 0; i < COUNT(primitives); i++)
    {
        test_formula_read(f, primitives[i][0]);
        arb_expr_evaluate_series(series, f, x, 2, 128);
        test_formula_read(f, primitives[i][1]);
        arb_expr_evaluate(y, f, x, 128);
        CHECK(arb_overlaps(y, series->coeffs + 1) &&
              arb_rel_accuracy_bits(series->coeffs + 1) > 100);
    }
    arb_expr_clear(f);
    arb_clear(x);
    arb_clear(y);
    arb_poly_clear(series);
}

static void
check_refusals(void)
{
    arb_expr_struct args[2] = {{NULL}};
    chebarb_reason_t why;
    arb_expr_set_variable(args);
    CHECK(arb_expr_apply(args + 1, why, "sinn", args, 1) == CHEBARB_INVALID);
    CHECK(arb_expr_apply(args + 1, why, "sin", args, 2) == CHEBARB_INVALID);
    CHECK(arb_expr_apply(args + 1, why, "bessel_j", args, 2) == CHEBARB_INVALID);
    CHECK(arb_expr_apply(args + 1, why, "chebyshev_t", args, 2) == CHEBARB_INVALID);
    CHECK(arb_expr_apply(args + 1, why, "legendre_p", args, 2) == CHEBARB_INVALID);
    CHECK(arb_expr_apply(args + 1, why, "gamma_q", args, 2) == CHEBARB_INVALID);
    CHECK(why->cause == CHEBARB_CAUSE_INPUT && arb_expr_is_zero(args + 1));
    CHECK(arb_expr_function_name(-1) == NULL);
    arb_expr_clear(args);
}

TEST(apply)
{
    for (slong i = 0; i < test_iterations(20) * COUNT(shared); i++)
        check_against_mpfr(state, i % COUNT(shared));
    for (slong i = 0; i < test_iterations(4); i++)
        check_identities(state);
    check_refusals();
}
