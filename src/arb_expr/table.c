/* The named functions: those that no formula defines, then the rows. */

#include <math.h>
#include "arb_expr/internal.h"
#include CHEBARB_ARB_HEADER(arb_hypgeom.h)
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* The least double above -1/e. */
#define LAMBERTW_END (-0.36787944117144228)

/* Functions defined by others; res is not aliased with the arguments. */

/* The argument that occurs twice is a constant one if possible, which keeps ranges tight. */
static const char *
define_max(arb_expr_t res, const arb_expr_struct * args)
{
    int twice = !arb_expr_is_constant(args);
    arb_expr_sub(res, args + !twice, args + twice);
    arb_expr_call(res, "ramp", res);
    arb_expr_add(res, args + twice, res);
    return NULL;
}

static const char *
define_min(arb_expr_t res, const arb_expr_struct * args)
{
    int twice = !arb_expr_is_constant(args);
    arb_expr_sub(res, args + twice, args + !twice);
    arb_expr_call(res, "ramp", res);
    arb_expr_sub(res, args + twice, res);
    return NULL;
}

static const char *
define_polygamma(arb_expr_t res, const arb_expr_struct * args)
{
    const fmpq * n = arb_expr_rational(args);
    if (n == NULL || !fmpz_is_one(fmpq_denref(n)) || fmpq_sgn(n) < 0)
        return "the order must be an integer from 0 on";
    arb_expr_formula(res,
                     fmpq_is_zero(n) ? "digamma(x)" : "-(-1)^a*gamma(a + 1)*hurwitz_zeta(a + 1, x)",
                     args, 2);
    return NULL;
}

/* Each of these domains also states that the function is continuous where it is defined and, but
   for KINK, that it is nowhere flat. */
#define CONTINUOUS .continuity = EXPR_CONTINUOUS
#define VARIES .is_nowhere_flat = 1
#define ENTIRE .domain = EXPR_ENTIRE, CONTINUOUS, VARIES
#define POLES .domain = EXPR_POLES, CONTINUOUS, VARIES
#define STRIP .domain = EXPR_STRIP, CONTINUOUS, VARIES
#define KINK .domain = EXPR_KINK, CONTINUOUS, .breaks = EXPR_BREAK_AT_ZERO
#define ON(from, to) .domain = EXPR_SEGMENT, CONTINUOUS, VARIES, .lo = (from), .hi = (to)
#define POSITIVE ON(0, INFINITY)
#define BY_ORDER .domain = EXPR_ORDER, CONTINUOUS, VARIES, .lo = 0, .hi = INFINITY

#define JUMP_AT_ZERO .domain = EXPR_KINK, .continuity = EXPR_JUMPS, .breaks = EXPR_BREAK_AT_ZERO
#define STEPS .domain = EXPR_STEPS, .continuity = EXPR_JUMPS, .breaks = EXPR_BREAKS_AT_INTEGERS
#define LAW(which) .law = EXPR_##which
#define MONOTONE .shape = EXPR_MONOTONE
#define COSTLY .is_costly = 1
#define BESSEL(letter) .extra_args = 1, .family = &special_bessel, .kind = SPECIAL_BESSEL_##letter
#define HYPERGEOMETRIC(p) .extra_args = (p) + 1, .family = &special_hypergeometric, .kind = (p)
#define INTEGRAL(which) .family = &special_integral, .kind = SPECIAL_##which, MONOTONE
#define BOTH(identity) .near = (identity), .far = (identity)
#define REGULAR(which) .family = &special_regular, .kind = SPECIAL_REGULAR_##which

/* clang-format off */
const expr_function arb_expr_table[] = {
    {"sqrt", arb_sqrt, acb_sqrt, arb_poly_sqrt_series, MONOTONE, POSITIVE, LAW(SQUARE_ROOT),
     .exact = fmpq_poly_sqrt_series, .centre = 1, .derivative = "1/(2*sqrt(x))",
     .vanishes_only_at_zero = 1},
    {"exp", arb_exp, acb_exp, arb_poly_exp_series, MONOTONE, ENTIRE, LAW(EXPONENTIAL),
     .exact = fmpq_poly_exp_series, .derivative = "exp(x)"},
    {"log", arb_log, acb_log, arb_poly_log_series, MONOTONE, POSITIVE, LAW(LOGARITHM),
     .exact = fmpq_poly_log_series, .centre = 1, .derivative = "1/x"},
    {"sin", arb_sin, special_sin, arb_poly_sin_series, EXPR_WAVE, ENTIRE, LAW(SINE),
     .exact = fmpq_poly_sin_series, .derivative = "cos(x)"},
    {"cos", arb_cos, special_cos, arb_poly_cos_series, EXPR_WAVE, ENTIRE, LAW(COSINE),
     .exact = fmpq_poly_cos_series, .derivative = "-sin(x)"},
    {"tan", arb_tan, special_tan, arb_poly_tan_series, POLES, .exact = fmpq_poly_tan_series,
     .derivative = "1 + tan(x)^2",
     .near = "sin(x)/cos(x)"},
    {"asin", arb_asin, special_asin, arb_poly_asin_series, MONOTONE, ON(-1, 1),
     .exact = fmpq_poly_asin_series, .derivative = "1/sqrt(1 - x^2)",
     .near = "pi/2 - acos(x)"},
    {"acos", arb_acos, special_acos, arb_poly_acos_series, MONOTONE, ON(-1, 1),
     .derivative = "-1/sqrt(1 - x^2)",
     .near = "2*atan(sqrt((1 - x)/(1 + x)))"},
    {"atan", arb_atan, acb_atan, arb_poly_atan_series, MONOTONE, STRIP,
     .exact = fmpq_poly_atan_series, .derivative = "1/(1 + x^2)",
     .far = "sign(x)*pi/2 - atan(1/x)"},
    {"sinh", arb_sinh, acb_sinh, arb_poly_sinh_series, MONOTONE, ENTIRE, LAW(HYPERBOLIC),
     .exact = fmpq_poly_sinh_series, .derivative = "cosh(x)",
     .far = "(exp(x) - 1/exp(x))/2"},
    {"cosh", arb_cosh, special_cosh, arb_poly_cosh_series, EXPR_VALLEY, ENTIRE, LAW(HYPERBOLIC),
     .exact = fmpq_poly_cosh_series, .derivative = "sinh(x)",
     .far = "(exp(x) + 1/exp(x))/2"},
    {"tanh", arb_tanh, special_tanh, special_tanh_series, MONOTONE, POLES,
     .exact = fmpq_poly_tanh_series, .derivative = "1 - tanh(x)^2",
     .far = "1 - 2/(exp(2*x) + 1)"},
    {"asinh", arb_asinh, special_asinh, special_asinh_series, MONOTONE, STRIP,
     .exact = fmpq_poly_asinh_series, .derivative = "1/sqrt(1 + x^2)",
     .far = "sign(x)*log(abs(x) + sqrt(x^2 + 1))"},
    {"acosh", arb_acosh, acb_acosh, special_acosh_series, MONOTONE, ON(1, INFINITY),
     .derivative = "1/sqrt(x^2 - 1)",
     BOTH("log(x + sqrt(x^2 - 1))")},
    {"atanh", arb_atanh, acb_atanh, special_atanh_series, MONOTONE, ON(-1, 1),
     .exact = fmpq_poly_atanh_series, .derivative = "1/(1 - x^2)",
     .near = "log((1 + x)/(1 - x))/2"},
    {"expm1", arb_expm1, acb_expm1, special_expm1_series, MONOTONE, ENTIRE,
     .exact = special_expm1_exact, .derivative = "exp(x)",
     .far = "exp(x) - 1"},
    {"log1p", arb_log1p, acb_log1p, arb_poly_log1p_series, MONOTONE, ON(-1, INFINITY),
     .exact = special_log1p_exact, .derivative = "1/(1 + x)",
     BOTH("log(1 + x)")},
    {"sinc", arb_sinc, acb_sinc, arb_poly_sinc_series, .shape = EXPR_WAVE, ENTIRE,
     .derivative = "-x*hypgeom_0f1(5/2, -x^2/4)/3",
     .far = "sin(x)/x"},
    {"cbrt", special_cbrt_real, special_cbrt_complex, special_cbrt_series, MONOTONE, KINK,
     .derivative = "1/(3*cbrt(x)^2)",
     VARIES, BOTH("sign(x)*abs(x)^(1/3)")},
    {"xlogx", special_xlogx_real, special_xlogx_complex, special_xlogx_series, EXPR_ENTROPY,
     POSITIVE, .derivative = "1 + log(x)",
     BOTH("x*log(x)")},
    {"cot", .formula = "cos(x)/sin(x)"},
    {"sec", .formula = "1/cos(x)"},
    {"csc", .formula = "1/sin(x)"},
    {"coth", .formula = "1/tanh(x)"},
    {"sech", .formula = "1/cosh(x)"},
    {"csch", .formula = "1/sinh(x)"},
    {"log2", .formula = "log(x)/log(2)"},
    {"log10", .formula = "log(x)/log(10)"},

    {"abs", special_abs_real, special_abs_complex, special_abs_series, EXPR_VALLEY, KINK,
     LAW(LINEAR), .rational = fmpq_abs, .derivative = "sign(x)",
     VARIES, .vanishes_only_at_zero = 1},
    {"ramp", special_ramp_real, special_ramp_complex, special_ramp_series, MONOTONE, KINK,
     LAW(LINEAR), .derivative = "(1 + sign(x))/2"},
    {"sign", special_sign_real, special_sign_complex, special_sign_series, MONOTONE, JUMP_AT_ZERO,
     LAW(LINEAR), .derivative = "delta(x)"},
    {"floor", arb_floor, special_floor_complex, special_floor_series, MONOTONE, STEPS, LAW(LINEAR),
     .derivative = "delta(sin(pi*x))"},
    {"heaviside", .formula = "(1 + sign(x))/2"},
    {"ceil", .formula = "-floor(-x)"},
    {"min", .extra_args = 1, .define = define_min},
    {"max", .extra_args = 1, .define = define_max},

    {"erf", arb_hypgeom_erf, acb_hypgeom_erf, arb_hypgeom_erf_series, MONOTONE, ENTIRE,
     .derivative = "2/sqrt(pi)*exp(-x^2)",
     .far = "1 - erfc(x)"},
    {"erfc", arb_hypgeom_erfc, acb_hypgeom_erfc, arb_hypgeom_erfc_series, MONOTONE, ENTIRE,
     .derivative = "-2/sqrt(pi)*exp(-x^2)",
     .far = "1 - sign(x) + sign(x)*exp(-x^2)*erfcx_of_abs(x)"},
    {"erfi", arb_hypgeom_erfi, acb_hypgeom_erfi, arb_hypgeom_erfi_series, MONOTONE, ENTIRE,
     .derivative = "2/sqrt(pi)*exp(x^2)"},
    {"gamma", arb_gamma, special_gamma, arb_poly_gamma_series, POLES, COSTLY,
     .derivative = "gamma(x)*digamma(x)",
     .near = "pi/(sin(pi*x)*gamma(1 - x))", .reciprocal = "rgamma"},
    {"rgamma", arb_rgamma, special_rgamma, arb_poly_rgamma_series, COSTLY, ENTIRE,
     .derivative = "-rgamma(x)*digamma(x)"},
    {"lgamma", arb_lgamma, special_lgamma, arb_poly_lgamma_series, POSITIVE, COSTLY,
     .derivative = "digamma(x)",
     .near = "lgamma(x + 1) - log(x)"},
    {"digamma", arb_digamma, special_digamma, arb_poly_digamma_series, POLES, COSTLY,
     .derivative = "hurwitz_zeta(2, x)",
     .near = "digamma(1 - x) - pi*cos(pi*x)/sin(pi*x)"},
    {"zeta", arb_zeta, special_zeta, special_zeta_series, POLES, COSTLY,
     .near = "1/(x - 1) + regular_zeta(x)"},
    {"lambertw", special_lambertw_real, special_lambertw_complex, special_lambertw_series,
     MONOTONE, ON(LAMBERTW_END, INFINITY), .derivative = "exp(-lambertw(x))/(1 + lambertw(x))"},
    {"ei", arb_hypgeom_ei, special_ei_complex, arb_hypgeom_ei_series,
     .domain = EXPR_TWO_SIDED, CONTINUOUS, VARIES, .derivative = "exp(x)/x",
     .near = "log(abs(x)) - digamma(1) + regular_expint(0, x)"},
    {"si", arb_hypgeom_si, acb_hypgeom_si, arb_hypgeom_si_series, ENTIRE, .derivative = "sinc(x)"},
    {"ci", arb_hypgeom_ci, acb_hypgeom_ci, arb_hypgeom_ci_series, POSITIVE,
     .derivative = "cos(x)/x",
     .near = "log(x) - digamma(1) + regular_chi(-x^2)"},
    {"shi", arb_hypgeom_shi, acb_hypgeom_shi, arb_hypgeom_shi_series, MONOTONE, ENTIRE,
     .derivative = "hypgeom_0f1(3/2, x^2/4)"},
    {"chi", arb_hypgeom_chi, acb_hypgeom_chi, arb_hypgeom_chi_series, MONOTONE, POSITIVE,
     .derivative = "cosh(x)/x",
     .near = "log(x) - digamma(1) + regular_chi(x^2)"},
    {"fresnel_s", .family = &special_fresnel, .kind = 0, ENTIRE, .derivative = "sin(pi/2*x^2)"},
    {"fresnel_c", .family = &special_fresnel, .kind = 1, ENTIRE, .derivative = "cos(pi/2*x^2)"},
    {"airy_ai", .family = &special_airy, .kind = 0, ENTIRE, .derivative = "airy_ai_prime(x)"},
    {"airy_ai_prime", .family = &special_airy, .kind = 1, ENTIRE, .derivative = "x*airy_ai(x)"},
    {"airy_bi", .family = &special_airy, .kind = 2, ENTIRE, .derivative = "airy_bi_prime(x)"},
    {"airy_bi_prime", .family = &special_airy, .kind = 3, ENTIRE, .derivative = "x*airy_bi(x)"},
    {"bessel_j", BESSEL(J), BY_ORDER, .derivative = "(bessel_j(a - 1, x) - bessel_j(a + 1, x))/2",
     .near = "(x/2)^a*rgamma(a + 1)*hypgeom_0f1(a + 1, -x^2/4)"},
    {"bessel_y", BESSEL(Y), POSITIVE, .derivative = "(bessel_y(a - 1, x) - bessel_y(a + 1, x))/2",
     .near = "(bessel_j(a, x)*cos(pi*a) - bessel_j(-a, x))/sin(pi*a); (2*log(x/2)*bessel_j(a, x)"
             " - cos(pi*ramp(-a))*regular_bessel(abs(a), -x^2/4)/(x/2)^abs(a))/pi"},
    {"bessel_i", BESSEL(I), BY_ORDER, .derivative = "(bessel_i(a - 1, x) + bessel_i(a + 1, x))/2",
     .near = "(x/2)^a*rgamma(a + 1)*hypgeom_0f1(a + 1, x^2/4)"},
    {"bessel_k", BESSEL(K), POSITIVE, .derivative = "-(bessel_k(a - 1, x) + bessel_k(a + 1, x))/2",
     .near = "pi/2*(bessel_i(-a, x) - bessel_i(a, x))/sin(pi*a);"
             " regular_bessel(abs(a), x^2/4)/(x/2)^abs(a)/2 - cos(pi*a)*log(x/2)*bessel_i(a, x)"},
    {"hypgeom_0f1", HYPERGEOMETRIC(0), POLES, .derivative = "hypgeom_0f1(a + 1, x)/a"},
    {"hypgeom_1f1", HYPERGEOMETRIC(1), POLES, .derivative = "a/b*hypgeom_1f1(a + 1, b + 1, x)"},
    {"hypgeom_2f1", HYPERGEOMETRIC(2), ON(-INFINITY, 1),
     .derivative = "a*b/c*hypgeom_2f1(a + 1, b + 1, c + 1, x)"},
    {"elliptic_k", .formula = "pi*(1/2)*hypgeom_2f1(1/2, 1/2, 1, x)"},
    {"elliptic_e", .formula = "pi*(1/2)*hypgeom_2f1(-1/2, 1/2, 1, x)"},
    {"chebyshev_t", .extra_args = 1, .define = arb_expr_chebyshev_t},

    {"exp2", .formula = "2^x"},
    {"exp10", .formula = "10^x"},
    {"exp2m1", .formula = "expm1(log(2)*x)"},
    {"exp10m1", .formula = "expm1(log(10)*x)"},
    {"logp1", .formula = "log1p(x)"},
    {"log2p1", .formula = "log1p(x)/log(2)"},
    {"log10p1", .formula = "log1p(x)/log(10)"},
    {"pow", .extra_args = 1, .formula = "a^x"},
    {"rsqrt", .formula = "1/sqrt(x)"},
    {"hypot", .extra_args = 1, .formula = "sqrt(a^2 + x^2)"},
    {"fma", .extra_args = 2, .formula = "a*b + x"},
    {"sinpi", .formula = "sin(pi*x)"},
    {"cospi", .formula = "cos(pi*x)"},
    {"tanpi", .formula = "tan(pi*x)"},
    {"asinpi", .formula = "asin(x)/pi"},
    {"acospi", .formula = "acos(x)/pi"},
    {"atanpi", .formula = "atan(x)/pi"},
    {"atan2", .extra_args = 1, .formula = "2*atan(a/(hypot(a, x) + x))"},
    {"acot", .formula = "atan(1/x)"},
    {"asec", .formula = "acos(1/x)"},
    {"acsc", .formula = "asin(1/x)"},
    {"acoth", .formula = "atanh(1/x)"},
    {"asech", .formula = "acosh(1/x)"},
    {"acsch", .formula = "asinh(1/x)"},
    {"fmin", .extra_args = 1, .formula = "min(a, x)"},
    {"fmax", .extra_args = 1, .formula = "max(a, x)"},
    {"fdim", .extra_args = 1, .formula = "ramp(a - x)"},
    {"trunc", .formula = "sign(x)*floor(abs(x))"},
    {"round", .formula = "sign(x)*floor(abs(x) + 1/2)"},
    {"fmod", .extra_args = 1, .formula = "a - x*trunc(a/x)"},
    {"mod", .extra_args = 1, .formula = "a - x*floor(a/x)"},
    {"expit", .formula = "1/(1 + exp(-x))"},
    {"logit", .formula = "log(x/(1 - x))"},

    {"erfcx", INTEGRAL(ERFCX), ENTIRE, .derivative = "2*x*erfcx(x) - 2/sqrt(pi)"},
    {"gamma_upper", .extra_args = 1, INTEGRAL(GAMMA_UPPER), POSITIVE, .derivative = "-x^(a - 1)*exp(-x)",
     .near = "gamma(a) - gamma_lower(a, x) + 0*log(x);"
             " cos(pi*a)*rgamma(1 - a)*(digamma(1 - a) - log(x)) - x^a*regular_expint(-a, -x)"},
    {"beta_lower", .extra_args = 2, INTEGRAL(BETA_LOWER), ON(0, 1),
     .derivative = "x^(a - 1)*(1 - x)^(b - 1)",
     .near = "x^a/a*hypgeom_2f1(a, 1 - b, a + 1, x) + 0*log(a)*log(x);"
             " beta(a, b) - beta_lower(b, a, 1 - x) + 0*log(a)*log(x)"},
    {"polylog", .extra_args = 1, INTEGRAL(POLYLOG), ON(-INFINITY, 1), .derivative = "polylog(a - 1, x)/x"},
    {"hurwitz_zeta", .extra_args = 1, INTEGRAL(HURWITZ_ZETA), POSITIVE,
     .derivative = "-a*hurwitz_zeta(a + 1, x)",
     .near = "x^(-a) + hurwitz_zeta(a, x + 1) + 0*log(x)"},
    {"polygamma", .extra_args = 1, .define = define_polygamma},
    {"trigamma", .formula = "hurwitz_zeta(2, x)"},
    {"dilog", .formula = "polylog(2, x)"},
    {"ndtr", .formula = "erfc(-x/sqrt(2))/2"},
    {"dawson", .formula = "x*hypgeom_1f1(1, 3/2, -x^2)"},
    {"tgamma", .formula = "gamma(x)"},
    {"factorial", .formula = "gamma(x + 1)"},
    {"binomial", .extra_args = 1, .formula = "gamma(a + 1)*rgamma(x + 1)*rgamma(a - x + 1)"},
    {"beta", .extra_args = 1, .formula = "gamma(a)*gamma(x)*rgamma(a + x)"},
    {"gamma_lower", .extra_args = 1, .formula = "x^a/a*hypgeom_1f1(a, a + 1, -x)"},
    {"gamma_p", .extra_args = 1, .formula = "rgamma(a)*gamma_lower(a, x)"},
    {"gamma_q", .extra_args = 1, .formula = "rgamma(a)*gamma_upper(a, x)"},
    {"beta_regularized", .extra_args = 2, .formula = "beta_lower(a, b, x)/beta(a, b)"},
    {"expint", .extra_args = 1, .formula = "x^(a - 1)*gamma_upper(1 - a, x)"},
    {"e1", .formula = "gamma_upper(0, x)"},
    {"li", .formula = "ei(log(x))"},
    {"spherical_j", .extra_args = 1,
     .formula = "sqrt(pi)/2*rgamma(a + 3/2)*(x/2)^a*hypgeom_0f1(a + 3/2, -x^2/4)"},
    {"spherical_y", .extra_args = 1,
     .formula = "sqrt(pi/(2*x))*bessel_y(a + 1/2, x)"},

    {"gegenbauer_c", .extra_args = 2, .define = arb_expr_gegenbauer_c},
    {"jacobi_p", .extra_args = 3, .define = arb_expr_jacobi_p},
    {"assoc_laguerre", .extra_args = 2, .define = arb_expr_laguerre_l},
    {"hermite_h", .extra_args = 1, .define = arb_expr_hermite_h},
    {"hermite_he", .extra_args = 1, .define = arb_expr_hermite_he},
    {"legendre_p", .extra_args = 1, .formula = "gegenbauer_c(a, 1/2, x)"},
    {"chebyshev_u", .extra_args = 1, .formula = "gegenbauer_c(a, 1, x)"},
    {"laguerre_l", .extra_args = 1, .formula = "assoc_laguerre(a, 0, x)"},
    {.name = NULL},
};

const expr_function arb_expr_private_table[] = {
    {"regular_bessel", .extra_args = 1, REGULAR(BESSEL), POLES},
    {"regular_expint", .extra_args = 1, REGULAR(EXPINT), POLES},
    {"regular_chi", REGULAR(CHI), POLES},
    {"regular_zeta", REGULAR(ZETA), POLES},
    {"erfcx_of_abs", REGULAR(UNKNOWN), .shape = EXPR_WAVE, KINK},
    {.name = NULL},
};
/* clang-format on */
