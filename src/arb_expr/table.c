/* The named functions: the few lines that fit FLINT's functions to a row, then the rows. */

#include <math.h>
#include <string.h>
#include "arb_expr/function.h"
#include "base/job.h"
#include CHEBARB_ARB_HEADER(arb_hypgeom.h)
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* The least double above -1/e. */
#define LAMBERTW_END (-0.36787944117144228)

#define MAX_CHEBYSHEV_BITS 30

/* Piecewise functions. A series is asked for only away from the breaks. */

static void
abs_real(arb_t res, const arb_t x, slong prec)
{
    arb_set_round(res, x, prec);
    arb_abs(res, res);
}

static void
abs_complex(acb_t res, const acb_t z, slong prec)
{
    acb_real_abs(res, z, 0, prec);
}

static void
abs_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_trunc_round(res, h, len, prec);
    if (arb_is_negative(h->coeffs))
        arb_poly_neg(res, res);
}

static void
ramp_real(arb_t res, const arb_t x, slong prec)
{
    arb_zero(res);
    arb_max(res, res, x, prec);
}

static void
ramp_complex(acb_t res, const acb_t z, slong prec)
{
    acb_real_heaviside(res, z, 0, prec);
    acb_mul(res, res, z, prec);
}

static void
ramp_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_trunc_round(res, h, arb_is_positive(h->coeffs) ? len : 0, prec);
}

static void
sign_real(arb_t res, const arb_t x, slong prec)
{
    arb_sgn(res, x);
    arb_set_round(res, res, prec);
}

static void
sign_complex(acb_t res, const acb_t z, slong prec)
{
    acb_real_sgn(res, z, 0, prec);
}

static void
sign_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_si(res, arb_is_positive(h->coeffs) ? 1 : -1);
    arb_poly_set_trunc_round(res, res, len, prec);
}

static void
floor_complex(acb_t res, const acb_t z, slong prec)
{
    arb_floor(acb_realref(res), acb_realref(z), prec);
    arb_zero(acb_imagref(res));
}

static void
floor_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_trunc_round(res, h, FLINT_MIN(len, 1), prec);
    if (res->length > 0)
        arb_floor(res->coeffs, h->coeffs, prec);
}

/* The real cube root, and Ei, continued from each half of the real line. */

static void
cbrt_complex(acb_t res, const acb_t z, slong prec)
{
    acb_t sign;
    acb_init(sign);
    acb_real_sgn(sign, z, 1, prec);
    acb_mul(res, z, sign, prec);
    acb_root_ui(res, res, 3, prec);
    acb_mul(res, res, sign, prec);
    acb_clear(sign);
}

static void
cbrt_real(arb_t res, const arb_t x, slong prec)
{
    arb_abs(res, x);
    if (arb_is_positive(res))
        arb_root_ui(res, res, 3, prec);
    else if (!arb_is_zero(res))
        arb_indeterminate(res);
    if (arb_is_negative(x))
        arb_neg(res, res);
}

static void
cbrt_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_t third;
    arb_init(third);
    arb_set_ui(third, 3);
    arb_inv(third, third, prec);
    abs_series(res, h, len, prec);
    arb_poly_pow_arb_series(res, res, third, len, prec);
    if (arb_is_negative(h->coeffs))
        arb_poly_neg(res, res);
    arb_clear(third);
}

static void
ei_complex(acb_t res, const acb_t z, slong prec)
{
    if (arb_is_positive(acb_realref(z)))
        acb_hypgeom_ei(res, z, prec);
    else if (arb_is_negative(acb_realref(z)))
    {
        acb_t one, w;
        acb_init(one);
        acb_init(w);
        acb_one(one);
        acb_neg(w, z);
        acb_hypgeom_expint(res, one, w, prec);
        acb_neg(res, res);
        acb_clear(one);
        acb_clear(w);
    }
    else
        acb_indeterminate(res);
}

/* x log x, which is 0 at 0. */

static void
xlogx_real(arb_t res, const arb_t x, slong prec)
{
    arb_zero(res);
    if (!arb_is_zero(x))
        arb_log(res, x, prec);
    arb_mul(res, res, x, prec);
}

static void
xlogx_complex(acb_t res, const acb_t z, slong prec)
{
    acb_log(res, z, prec);
    acb_mul(res, res, z, prec);
}

static void
xlogx_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_log_series(res, h, len, prec);
    arb_poly_mullow(res, res, h, len, prec);
}

/* Series that FLINT lacks, or offers with other arguments. */

static void
expm1_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_exp_series(res, h, len, prec);
    arb_expm1(res->coeffs, h->coeffs, prec);
    _arb_poly_normalise(res);
}

static void
expm1_exact(fmpq_poly_t res, const fmpq_poly_t h, slong len)
{
    fmpq_poly_exp_series(res, h, len);
    fmpq_poly_set_coeff_si(res, 0, 0);
}

static void
log1p_exact(fmpq_poly_t res, const fmpq_poly_t h, slong len)
{
    fmpq_poly_set(res, h);
    fmpq_poly_set_coeff_si(res, 0, 1);
    fmpq_poly_log_series(res, res, len);
}

static void
tanh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_t c;
    arb_poly_init(c);
    arb_poly_sinh_cosh_series(res, c, h, len, prec);
    arb_poly_div_series(res, res, c, len, prec);
    arb_poly_clear(c);
}

/* The primitive of h' outer(shift + sign h^2) that starts at start(h_0). */
static void
inverse_series(arb_poly_t res, const arb_poly_t h, slong shift, int sign,
               void (*outer)(arb_poly_t, const arb_poly_t, slong, slong),
               void (*start)(arb_t, const arb_t, slong), slong len, slong prec)
{
    arb_poly_t t;
    arb_t c;
    arb_poly_init(t);
    arb_init(c);
    arb_poly_mullow(t, h, h, len, prec);
    if (sign < 0)
        arb_poly_neg(t, t);
    arb_poly_add_si(t, t, shift, prec);
    outer(res, t, len, prec);
    arb_poly_derivative(t, h, prec);
    arb_poly_mullow(res, res, t, len - 1, prec);
    arb_poly_integral(res, res, prec);
    start(c, h->coeffs, prec);
    arb_poly_set_coeff_arb(res, 0, c);
    arb_poly_clear(t);
    arb_clear(c);
}

static void
asinh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    inverse_series(res, h, 1, 1, arb_poly_rsqrt_series, arb_asinh, len, prec);
}

static void
acosh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    inverse_series(res, h, -1, 1, arb_poly_rsqrt_series, arb_acosh, len, prec);
}

static void
atanh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    inverse_series(res, h, 1, -1, arb_poly_inv_series, arb_atanh, len, prec);
}

static void
zeta_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_t one;
    arb_init(one);
    arb_one(one);
    arb_poly_zeta_series(res, h, one, 0, len, prec);
    arb_clear(one);
}

static void
lambertw_real(arb_t res, const arb_t x, slong prec)
{
    arb_lambertw(res, x, 0, prec);
}

static void
lambertw_complex(acb_t res, const acb_t z, slong prec)
{
    const fmpz branch = 0;
    acb_lambertw(res, z, &branch, 0, prec);
}

static void
lambertw_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_lambertw_series(res, h, 0, len, prec);
}

/* Functions defined by others; res is not aliased with the arguments. */

/* top(f) / bottom(g); a missing name stands for 1. */
static const char *
quotient(arb_expr_t res, const char * top, const arb_expr_t f, const char * bottom,
         const arb_expr_t g)
{
    arb_expr_t t;
    arb_expr_init(t);
    arb_expr_call(t, bottom, g);
    if (top == NULL)
        arb_expr_set_si(res, 1);
    else
        arb_expr_call(res, top, f);
    arb_expr_div(res, res, t);
    arb_expr_clear(t);
    return NULL;
}

static const char *
define_cot(arb_expr_t res, const arb_expr_struct * args)
{
    return quotient(res, "cos", args, "sin", args);
}

static const char *
define_sec(arb_expr_t res, const arb_expr_struct * args)
{
    return quotient(res, NULL, args, "cos", args);
}

static const char *
define_csc(arb_expr_t res, const arb_expr_struct * args)
{
    return quotient(res, NULL, args, "sin", args);
}

static const char *
define_coth(arb_expr_t res, const arb_expr_struct * args)
{
    return quotient(res, NULL, args, "tanh", args);
}

static const char *
define_sech(arb_expr_t res, const arb_expr_struct * args)
{
    return quotient(res, NULL, args, "cosh", args);
}

static const char *
define_csch(arb_expr_t res, const arb_expr_struct * args)
{
    return quotient(res, NULL, args, "sinh", args);
}

static const char *
define_log2(arb_expr_t res, const arb_expr_struct * args)
{
    arb_expr_set_si(res, 2);
    return quotient(res, "log", args, "log", res);
}

static const char *
define_log10(arb_expr_t res, const arb_expr_struct * args)
{
    arb_expr_set_si(res, 10);
    return quotient(res, "log", args, "log", res);
}

static const char *
define_ceil(arb_expr_t res, const arb_expr_struct * args)
{
    arb_expr_neg(res, args);
    arb_expr_call(res, "floor", res);
    arb_expr_neg(res, res);
    return NULL;
}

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

/* res = 2 f g - h */
static void
chebyshev_step(arb_expr_t res, const arb_expr_t f, const arb_expr_t g, const arb_expr_t h)
{
    arb_expr_mul(res, f, g);
    arb_expr_add(res, res, res);
    arb_expr_sub(res, res, h);
}

/* Doubles the pair T_k, T_(k+1) along the bits of the degree. */
static const char *
define_chebyshev_t(arb_expr_t res, const arb_expr_struct * args)
{
    const fmpq * degree = arb_expr_rational(args);
    if (degree == NULL || !fmpz_is_one(fmpq_denref(degree)) || fmpq_sgn(degree) < 0 ||
        fmpz_bits(fmpq_numref(degree)) > MAX_CHEBYSHEV_BITS)
        return "the degree must be an integer from 0 to 10^9";

    arb_expr_t one, next, odd;
    arb_expr_init(one);
    arb_expr_init(next);
    arb_expr_init(odd);
    arb_expr_set_si(one, 1);
    arb_expr_pow(res, args + 1, next); /* T_0, defined where its argument is */
    arb_expr_set(next, args + 1);
    for (slong i = (slong) fmpz_bits(fmpq_numref(degree)) - 1; i >= 0; i--)
    {
        int bit = fmpz_tstbit(fmpq_numref(degree), i);
        arb_expr_struct * even = bit ? next : res;
        chebyshev_step(odd, res, next, args + 1);
        chebyshev_step(even, even, even, one);
        arb_expr_swap(bit ? res : next, odd);
    }
    arb_expr_clear(one);
    arb_expr_clear(next);
    arb_expr_clear(odd);
    return NULL;
}

/* (pi / 2) 2F1(sign / 2, 1 / 2; 1; m) */
static const char *
elliptic(arb_expr_t res, slong sign, const arb_expr_t m)
{
    arb_expr_struct args[4] = {{NULL}, {NULL}, {NULL}, *m};
    const fmpq half = {1, 2}, first = {sign, 2};
    arb_expr_set_fmpq(args, &first);
    arb_expr_set_fmpq(args + 1, &half);
    arb_expr_set_si(args + 2, 1);
    arb_expr_apply(res, NULL, "hypgeom_2f1", args, 4);
    arb_expr_set_pi(args);
    arb_expr_mul(args, args, args + 1);
    arb_expr_mul(res, args, res);
    for (int i = 0; i < 3; i++)
        arb_expr_clear(args + i);
    return NULL;
}

static const char *
define_elliptic_k(arb_expr_t res, const arb_expr_struct * args)
{
    return elliptic(res, 1, args);
}

static const char *
define_elliptic_e(arb_expr_t res, const arb_expr_struct * args)
{
    return elliptic(res, -1, args);
}

#define ON(from, to) .domain = EXPR_SEGMENT, .lo = (from), .hi = (to)
#define POSITIVE ON(0, INFINITY)
#define BY_ORDER .domain = EXPR_ORDER, .lo = 0, .hi = INFINITY
#define MONOTONE .shape = EXPR_MONOTONE
#define POLES .domain = EXPR_POLES
#define COSTLY .is_costly = 1
#define BESSEL(letter) .extra_args = 1, .family = &arb_expr_bessel, .kind = EXPR_BESSEL_##letter
#define HYPERGEOMETRIC(p) .extra_args = (p) + 1, .family = &arb_expr_hypergeometric, .kind = (p)

/* clang-format off */
static const expr_function table[] = {
    {"sqrt", arb_sqrt, acb_sqrt, arb_poly_sqrt_series, MONOTONE, POSITIVE,
     .exact = fmpq_poly_sqrt_series, .centre = 1, .derivative = "1/(2*sqrt(x))"},
    {"exp", arb_exp, acb_exp, arb_poly_exp_series, MONOTONE, .exact = fmpq_poly_exp_series,
     .derivative = "exp(x)"},
    {"log", arb_log, acb_log, arb_poly_log_series, MONOTONE, POSITIVE,
     .exact = fmpq_poly_log_series, .centre = 1, .derivative = "1/x"},
    {"sin", arb_sin, arb_expr_acb_sin, arb_poly_sin_series, EXPR_WAVE,
     .exact = fmpq_poly_sin_series, .derivative = "cos(x)"},
    {"cos", arb_cos, arb_expr_acb_cos, arb_poly_cos_series, EXPR_WAVE,
     .exact = fmpq_poly_cos_series, .derivative = "-sin(x)"},
    {"tan", arb_tan, arb_expr_acb_tan, arb_poly_tan_series, POLES, .exact = fmpq_poly_tan_series,
     .derivative = "1 + tan(x)^2"},
    {"asin", arb_asin, arb_expr_acb_asin, arb_poly_asin_series, MONOTONE, ON(-1, 1),
     .exact = fmpq_poly_asin_series, .derivative = "1/sqrt(1 - x^2)"},
    {"acos", arb_acos, arb_expr_acb_acos, arb_poly_acos_series, MONOTONE, ON(-1, 1),
     .derivative = "-1/sqrt(1 - x^2)"},
    {"atan", arb_atan, acb_atan, arb_poly_atan_series, MONOTONE, .domain = EXPR_STRIP,
     .exact = fmpq_poly_atan_series, .derivative = "1/(1 + x^2)"},
    {"sinh", arb_sinh, acb_sinh, arb_poly_sinh_series, MONOTONE, .exact = fmpq_poly_sinh_series,
     .derivative = "cosh(x)"},
    {"cosh", arb_cosh, arb_expr_acb_cosh, arb_poly_cosh_series, EXPR_VALLEY,
     .exact = fmpq_poly_cosh_series, .derivative = "sinh(x)"},
    {"tanh", arb_tanh, arb_expr_acb_tanh, tanh_series, MONOTONE, POLES,
     .exact = fmpq_poly_tanh_series, .derivative = "1 - tanh(x)^2"},
    {"asinh", arb_asinh, arb_expr_acb_asinh, asinh_series, MONOTONE, .domain = EXPR_STRIP,
     .exact = fmpq_poly_asinh_series, .derivative = "1/sqrt(1 + x^2)"},
    {"acosh", arb_acosh, acb_acosh, acosh_series, MONOTONE, ON(1, INFINITY),
     .derivative = "1/sqrt(x^2 - 1)"},
    {"atanh", arb_atanh, acb_atanh, atanh_series, MONOTONE, ON(-1, 1),
     .exact = fmpq_poly_atanh_series, .derivative = "1/(1 - x^2)"},
    {"expm1", arb_expm1, acb_expm1, expm1_series, MONOTONE, .exact = expm1_exact,
     .derivative = "exp(x)"},
    {"log1p", arb_log1p, acb_log1p, arb_poly_log1p_series, MONOTONE, ON(-1, INFINITY),
     .exact = log1p_exact, .derivative = "1/(1 + x)"},
    {"sinc", arb_sinc, acb_sinc, arb_poly_sinc_series, .shape = EXPR_WAVE,
     .derivative = "-x*hypgeom_0f1(5/2, -x^2/4)/3"},
    {"cbrt", cbrt_real, cbrt_complex, cbrt_series, MONOTONE, .domain = EXPR_KINK,
     .derivative = "1/(3*cbrt(x)^2)"},
    {"xlogx", xlogx_real, xlogx_complex, xlogx_series, EXPR_ENTROPY, POSITIVE,
     .derivative = "1 + log(x)"},
    {"cot", .define = define_cot},
    {"sec", .define = define_sec},
    {"csc", .define = define_csc},
    {"coth", .define = define_coth},
    {"sech", .define = define_sech},
    {"csch", .define = define_csch},
    {"log2", .define = define_log2},
    {"log10", .define = define_log10},

    {"abs", abs_real, abs_complex, abs_series, EXPR_VALLEY, .domain = EXPR_KINK,
     .derivative = "sign(x)"},
    {"ramp", ramp_real, ramp_complex, ramp_series, MONOTONE, .domain = EXPR_KINK,
     .derivative = "(1 + sign(x))/2"},
    {"sign", sign_real, sign_complex, sign_series, MONOTONE, .domain = EXPR_KINK,
     .derivative = "delta(x)"},
    {"floor", arb_floor, floor_complex, floor_series, MONOTONE, .domain = EXPR_STEPS,
     .derivative = "delta(sin(pi*x))"},
    {"ceil", .define = define_ceil},
    {"min", .extra_args = 1, .define = define_min},
    {"max", .extra_args = 1, .define = define_max},

    {"erf", arb_hypgeom_erf, acb_hypgeom_erf, arb_hypgeom_erf_series, MONOTONE,
     .derivative = "2/sqrt(pi)*exp(-x^2)"},
    {"erfc", arb_hypgeom_erfc, acb_hypgeom_erfc, arb_hypgeom_erfc_series, MONOTONE,
     .derivative = "-2/sqrt(pi)*exp(-x^2)"},
    {"erfi", arb_hypgeom_erfi, acb_hypgeom_erfi, arb_hypgeom_erfi_series, MONOTONE,
     .derivative = "2/sqrt(pi)*exp(x^2)"},
    {"gamma", arb_gamma, arb_expr_acb_gamma, arb_poly_gamma_series, POLES, COSTLY,
     .derivative = "gamma(x)*digamma(x)"},
    {"rgamma", arb_rgamma, arb_expr_acb_rgamma, arb_poly_rgamma_series, COSTLY,
     .derivative = "-rgamma(x)*digamma(x)"},
    {"lgamma", arb_lgamma, arb_expr_acb_lgamma, arb_poly_lgamma_series, POSITIVE, COSTLY,
     .derivative = "digamma(x)"},
    {"digamma", arb_digamma, arb_expr_acb_digamma, arb_poly_digamma_series, POLES, COSTLY},
    {"zeta", arb_zeta, arb_expr_acb_zeta, zeta_series, POLES, COSTLY},
    {"lambertw", lambertw_real, lambertw_complex, lambertw_series, MONOTONE,
     ON(LAMBERTW_END, INFINITY), .derivative = "exp(-lambertw(x))/(1 + lambertw(x))"},
    {"ei", arb_hypgeom_ei, ei_complex, arb_hypgeom_ei_series, .domain = EXPR_TWO_SIDED,
     .derivative = "exp(x)/x"},
    {"si", arb_hypgeom_si, acb_hypgeom_si, arb_hypgeom_si_series, .domain = EXPR_ENTIRE,
     .derivative = "sinc(x)"},
    {"ci", arb_hypgeom_ci, acb_hypgeom_ci, arb_hypgeom_ci_series, POSITIVE,
     .derivative = "cos(x)/x"},
    {"shi", arb_hypgeom_shi, acb_hypgeom_shi, arb_hypgeom_shi_series, MONOTONE,
     .derivative = "hypgeom_0f1(3/2, x^2/4)"},
    {"chi", arb_hypgeom_chi, acb_hypgeom_chi, arb_hypgeom_chi_series, MONOTONE, POSITIVE,
     .derivative = "cosh(x)/x"},
    {"fresnel_s", .family = &arb_expr_fresnel, .kind = 0, .derivative = "sin(pi/2*x^2)"},
    {"fresnel_c", .family = &arb_expr_fresnel, .kind = 1, .derivative = "cos(pi/2*x^2)"},
    {"airy_ai", .family = &arb_expr_airy, .kind = 0, .derivative = "airy_ai_prime(x)"},
    {"airy_ai_prime", .family = &arb_expr_airy, .kind = 1, .derivative = "x*airy_ai(x)"},
    {"airy_bi", .family = &arb_expr_airy, .kind = 2, .derivative = "airy_bi_prime(x)"},
    {"airy_bi_prime", .family = &arb_expr_airy, .kind = 3, .derivative = "x*airy_bi(x)"},
    {"bessel_j", BESSEL(J), BY_ORDER, .derivative = "(bessel_j(a - 1, x) - bessel_j(a + 1, x))/2"},
    {"bessel_y", BESSEL(Y), POSITIVE, .derivative = "(bessel_y(a - 1, x) - bessel_y(a + 1, x))/2"},
    {"bessel_i", BESSEL(I), BY_ORDER, .derivative = "(bessel_i(a - 1, x) + bessel_i(a + 1, x))/2"},
    {"bessel_k", BESSEL(K), POSITIVE, .derivative = "-(bessel_k(a - 1, x) + bessel_k(a + 1, x))/2"},
    {"hypgeom_0f1", HYPERGEOMETRIC(0), POLES, .derivative = "hypgeom_0f1(a + 1, x)/a"},
    {"hypgeom_1f1", HYPERGEOMETRIC(1), POLES, .derivative = "a/b*hypgeom_1f1(a + 1, b + 1, x)"},
    {"hypgeom_2f1", HYPERGEOMETRIC(2), ON(-INFINITY, 1),
     .derivative = "a*b/c*hypgeom_2f1(a + 1, b + 1, c + 1, x)"},
    {"elliptic_k", .define = define_elliptic_k},
    {"elliptic_e", .define = define_elliptic_e},
    {"chebyshev_t", .extra_args = 1, .define = define_chebyshev_t},
};
/* clang-format on */

#define TABLE_LENGTH ((slong) (sizeof(table) / sizeof(table[0])))

const char *
arb_expr_function_name(slong i)
{
    return i >= 0 && i < TABLE_LENGTH ? table[i].name : NULL;
}

const expr_function *
arb_expr_function_find(const char * name)
{
    for (slong i = 0; i < TABLE_LENGTH; i++)
        if (strcmp(name, table[i].name) == 0)
            return table + i;
    return NULL;
}
