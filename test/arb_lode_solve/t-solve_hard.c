/* Problems that defeat a plain method, each with a closed form. */

#include "support/solutions.h"

static const struct
{
    const char *problem, *solution;
    slong tol_bits;
} cases[] = {
    /* a recessive solution, and a dominant one */
    {"y'' = x*y; y(0) = airy_ai(0); y'(0) = -1/(3^(1/3)*gamma(1/3)); x in [-5, 30]", "airy_ai(x)",
     100},
    {"y' = 300*y; y(0) = 1; x in [-1, 1]", "exp(300*x)", 0},
    /* growth that is undone, and stiff decay */
    {"y' = -400*x*y; y(-1) = exp(-200); x in [-1, 1]", "exp(-200*x^2)", 60},
    {"y'' + 2001*y' + 2000*y = 0; y(0) = 2; y'(0) = -2001; x in [0, 1]", "exp(-x) + exp(-2000*x)",
     50},
    /* layers, one of them exponentially ill-conditioned */
    {"y'' = 1e5*y; y(0) = 1; y(1) = exp(-sqrt(1e5)); x in [0, 1]", "exp(-sqrt(1e5)*x)", 50},
    {"y'' = 200*x*y'; y(-1) = -1; y(1) = 1; x in [-1, 1]", "erfi(10*x)/erfi(10)", 50},
    {"1e-3*y'' + x*y' = 0; y(-1) = -1; y(1) = 1; x in [-1, 1]", "erf(x*sqrt(500))/erf(sqrt(500))",
     40},
    /* nearly singular */
    {"let w = pi + 1e-40; y'' + w^2*y = 0; y(0) = 0; y(1) = 1; x in [0, 1]",
     "sin((pi + 1e-40)*x)/sin(pi + 1e-40)", 30},
    /* a leading coefficient that nearly vanishes, and Bessel's */
    {"(x^2 + 1e-4)*y' = 1e-2; y(0) = 0; x in [-1, 1]", "atan(100*x)", 40},
    {"y'' + y'/x + y = 0; y(1) = bessel_j(0, 1); y'(1) = -bessel_j(1, 1); x in [1, 12]",
     "bessel_j(0, x)", 70},
    /* extreme sizes and intervals */
    {"y' = y; y(0) = 1e700; x in [0, 1]", "1e700*exp(x)", 0},
    {"y'' = -1e60*y; y(0) = 0; y'(0) = 1; x in [0, 1e-29]", "1e-30*sin(1e30*x)", 0},
    {"y' = y; y(1e30*pi) = 1; x in [1e30*pi, 1e30*pi + 1]", "exp(x - 1e30*pi)", 60},
    /* a point on a break that rounding hides; weighted integrals; a condition on the highest
       derivative */
    {"y'' = 400*y; y(pi/2) = 1; y'(pi/2) = 0; x in [0, pi]", "cosh(20*(x - pi/2))", 20},
    {"y'' = 9*y; y(pi) = 1; y(5*pi/4) = exp(3*pi/4); x in [0, 2*pi]", "exp(3*(x - pi))", 20},
    {"y' = y; integral(x*y) = 1; x in [0, 1]", "exp(x)", 80},
    {"y'' + y = 0; y''(1) = -sin(1); y(0) = 0; x in [0, 2]", "sin(x)", 80},
    /* a coefficient of high degree, and one with a removable singularity */
    {"y' = 150*cos(150*x)*y; y(0) = 1; x in [0, 1]", "exp(sin(150*x))", 20},
    {"y' = sin(x)/x; y(0) = 0; x in [-1, 2]", "si(x)", 60},
};

/* Kinks and jumps, which only pieces resolve. */
static const char * const rough[][2] = {
    {"y' = abs(x - 1/3)*y; y(1/3) = 1; x in [0, 1]", "exp((x - 1/3)*abs(x - 1/3)/2)"},
    {"y' = sign(x); y(-1) = 1; x in [-1, 1]", "abs(x)"},
    {"y' = sqrt(x); y(0) = 0; x in [0, 1]", "2/3*abs(x)^(3/2)"},
};

static void
check_case(const char * problem, const char * solution, slong tol_bits, int piecewise)
{
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_lode_t ode;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    known_lode(ode, problem);
    opt->piecewise = piecewise;
    if (tol_bits != 0)
        mag_set_ui_2exp_si(opt->tol, 1, -tol_bits);
    CHECK_MSG(arb_lode_solve(res, why, ode, opt) == CHEBARB_SUCCESS, "%s: %s", problem,
              why->message);
    known_check_text(res->functions, solution, piecewise ? 0 : 1.1);
    CHECK(tol_bits == 0 || mag_cmp(res->functions->bound, opt->tol) <= 0);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

TEST(solve_hard)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        check_case(cases[i].problem, cases[i].solution, cases[i].tol_bits, 0);
    for (size_t i = 0; i < sizeof rough / sizeof *rough; i++)
        check_case(rough[i][0], rough[i][1], 30, 1);
}
