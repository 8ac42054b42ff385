/* See doc/proofs/complex.rst, "elementary functions" and "special functions". */

#include "acb_expr/trial.h"
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)
#include CHEBARB_ARB_HEADER(acb_elliptic.h)

static void
modulus(acb_t res, const acb_t z, slong prec)
{
    acb_abs(acb_realref(res), z, prec);
    arb_zero(acb_imagref(res));
}

static void
airy_ai(acb_t res, const acb_t z, slong prec)
{
    acb_hypgeom_airy(res, NULL, NULL, NULL, z, prec);
}

static void
lambertw(acb_t res, const acb_t z, slong prec)
{
    const fmpz principal = 0;

    acb_lambertw(res, z, &principal, 0, prec);
}

static void
upper_gamma(acb_t res, const acb_t a, const acb_t z, slong prec)
{
    acb_hypgeom_gamma_upper(res, a, z, 0, prec);
}

static void
lower_gamma(acb_t res, const acb_t a, const acb_t z, slong prec)
{
    acb_hypgeom_gamma_lower(res, a, z, 0, prec);
}

static void
exponential_integral(acb_t res, const acb_t a, const acb_t z, slong prec)
{
    acb_hypgeom_expint(res, a, z, prec);
}

/* clang-format off */
static const struct
{
    const char * name;
    void (*plain)(acb_t, const acb_t, slong);
    void (*with_parameter)(acb_t, const acb_t, const acb_t, slong);
} functions[] = {
    {"exp", acb_exp, NULL}, {"sin", acb_sin, NULL}, {"cos", acb_cos, NULL},
    {"sinh", acb_sinh, NULL}, {"cosh", acb_cosh, NULL}, {"log", acb_log, NULL},
    {"sqrt", acb_sqrt, NULL}, {"abs", modulus, NULL}, {"tan", acb_tan, NULL},
    {"tanh", acb_tanh, NULL}, {"asin", acb_asin, NULL}, {"acos", acb_acos, NULL},
    {"atan", acb_atan, NULL}, {"asinh", acb_asinh, NULL}, {"acosh", acb_acosh, NULL},
    {"atanh", acb_atanh, NULL}, {"log1p", acb_log1p, NULL}, {"sinc", acb_sinc, NULL},
    {"erf", acb_hypgeom_erf, NULL}, {"gamma", acb_gamma, NULL}, {"lgamma", acb_lgamma, NULL},
    {"zeta", acb_zeta, NULL}, {"digamma", acb_digamma, NULL}, {"ci", acb_hypgeom_ci, NULL},
    {"chi", acb_hypgeom_chi, NULL}, {"airy_ai", airy_ai, NULL}, {"lambertw", lambertw, NULL},
    {"elliptic_k", acb_elliptic_k, NULL}, {"dilog", acb_hypgeom_dilog, NULL},
    {"bessel_j", NULL, acb_hypgeom_bessel_j}, {"bessel_y", NULL, acb_hypgeom_bessel_y},
    {"bessel_i", NULL, acb_hypgeom_bessel_i}, {"bessel_k", NULL, acb_hypgeom_bessel_k},
    {"gamma_upper", NULL, upper_gamma}, {"gamma_lower", NULL, lower_gamma},
    {"expint", NULL, exponential_integral}, {"hurwitz_zeta", NULL, acb_hurwitz_zeta}};
/* clang-format on */

/* Each function takes its principal value, and is defined off the two axes. */
static void
check_function(size_t k, flint_rand_t state)
{
    const int has_parameter = functions[k].plain == NULL;
    trial t;

    trial_init(&t, state);
    acb_set_d(t.value, 1.25);
    acb_expr_set_acb(t.f, t.value);
    CHECK(!acb_expr_apply(t.res, NULL, functions[k].name, t.f + !has_parameter, 1 + has_parameter));
    if (has_parameter)
        functions[k].with_parameter(t.expected, t.value, t.value + 1, PREC);
    else
        functions[k].plain(t.expected, t.value + 1, PREC);
    CHECK_MSG(trial_agrees(&t, functions[k].name) || acb_is_real(t.value + 1) ||
                  arb_is_zero(acb_realref(t.value + 1)),
              "%s", functions[k].name);
    trial_clear(&t);
}

/* No enclosure is finite on a ball that takes the argument across a cut. */
static void
check_cuts(flint_rand_t state)
{
    static const char * const names[] = {"log", "sqrt", "lgamma", "asin", "acosh", "ci"};
    chebarb_reason_t why;
    trial t;

    trial_init(&t, state);
    acb_expr_set_si_si(t.f, -2, 0);
    arb_expr_set_variable(t.f->im);
    arb_zero(t.x);
    arb_add_error_2exp_si(t.x, -30);
    for (size_t k = 0; k < sizeof names / sizeof *names; k++)
        CHECK(!acb_expr_apply(t.res, NULL, names[k], t.f, 1) && !trial_agrees(&t, names[k]));
    CHECK(acb_expr_apply(t.res, why, "floor", t.f, 1) && strstr(why->message, "no complex"));
    acb_expr_set(t.f + 1, t.f);
    CHECK(acb_expr_apply(t.res, why, "bessel_j", t.f, 2) && strstr(why->message, "complex"));
    for (int depth = 0; depth < 4; depth++)
        CHECK(!acb_expr_apply(t.f, why, "erf", t.f, 1));
    CHECK(acb_expr_apply(t.f, why, "erf", t.f, 1) && strstr(why->message, "too deeply"));
    trial_clear(&t);
}

TEST(apply)
{
    for (slong n = 0; n < test_iterations(30); n++)
        for (size_t k = 0; k < sizeof functions / sizeof *functions; k++)
            check_function(k, state);
    check_cuts(state);
}
