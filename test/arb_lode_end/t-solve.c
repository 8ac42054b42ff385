/* Whole problems with a singular end, against closed forms; see doc/proofs/singular.rst,
   "Euler's form", "jets", "the regular problem" and "output". */

#include "support/solutions.h"

#define TOL_EXP (-60)

static const struct
{
    const char *problem, *exact;
    int is_smooth;
} cases[] = {
    {"x*y'' + y' + x*y = 0; y(0) = 1; y'(0) = 0; x in [0, 10]", "bessel_j(0, x)", 1},
    {"y'' + y'/x + (1 - 1/x^2)*y = 0; y'(0) = 1/2; x in [-3, 0]", "bessel_j(1, x)", 1},
    {"x^2*y'' + x*y' + (x^2 - 49)*y = 0; y(9) = bessel_j(7, 9); x in [0, 9]", "bessel_j(7, x)", 1},
    {"((1 - x^2)*y')' - y = -(x^2 + 2*x)*exp(x); x in [-1, 1]", "exp(x)", 1},
    {"y'' + cos(x)/sin(x)*y' - y = -3*cos(x); x in [0, pi]", "cos(x)", 1},
    {"x*y' + y = exp(-1e6*x); x in [0, 1]", "hypgeom_1f1(1, 2, -1e6*x)", 0},
    /* The end is a constant that only a callback gives. */
    {"let c = re(gamma(1 + i)); (x - c)*y' + y = 2*x - c; x in [c, 1]", "x", 1},
    /* The other bounded solution has x log x, so a slope at the end excludes it. */
    {"y'' + (2/x - 1)*y = 0; y(0) = 0; y'(0) = 1; x in [0, 5]", "x*exp(-x)", 1},
    {"2*x*y'' + y' + y/2 = 0; y(0) = 1; y'(0) = -1/2; x in [0, 4]", "cos(sqrt(x))", 1},
    /* Fluxes that vanish with their factors. */
    {"(x*y')' + x*y = 0; (x*y')(0) = 0; y(0) = 1; x in [0, 3]", "bessel_j(0, x)", 1},
    {"let q = (1 - x^2)*y'; q' - y = -3*x; q(-1) = q(1) = 0; x in [-1, 1]", "x", 1},
    {"y'' + 2*y'/x = 6; y(1) = 1; x in [0, 1]", "x^2", 1},
    {"y'' + 2*y'/x + y = 0; integral(x*y) = 2; x in [0, pi]", "sinc(x)", 1},
    {"y'' + y'/x = 4; y(0) + y(1) = 3; x in [0, 1]", "x^2 + 1", 1},
    {"y'''' + 2*y'''/x - y''/x^2 + y'/x^3 = 64; y'(0) = 0; y''(0) = -4; y(1) = 0; x in [0, 1]",
     "(1 - x^2)^2", 1},
    {"u' = v; v' = -v/x - u; u(0) = 1; x in [0, 4]", "bessel_j(0, x)", 1},
    {"x*u' = -u - 5*v + 1 + 7*x; x*v' = 5*u - v - 5 - 3*x; x in [0, 1]", "1 + x", 1},
    {"x^2*y'' + x*y' + (x^2 - 1/4)*y = 0; y(1) = sin(1); x in [0, 2]", "sqrt(x)*sinc(x)", 0},
    {"y'' = 1/sqrt(x); y(0) = 0; y'(0) = 1; x in [0, 1]", "x + 4/3*x^(3/2)", 0},
    {"x^2*y'' - x*y' + 10*y = 0; y(1) = 1; y'(1) = 1; x in [0, 1]", "x*cos(3*log(x + 1e-99))", 0},
};

static void
check_solution(const char * problem, const char * exact, int is_smooth)
{
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_lode_t ode;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_lode_init(ode, 1);
    known_lode(ode, problem);
    mag_set_ui_2exp_si(opt->tol, 1, is_smooth ? TOL_EXP : TOL_EXP / 2);
    opt->piecewise = !is_smooth;
    CHECK_MSG(arb_lode_solve(res, why, ode, opt) == CHEBARB_SUCCESS, "%s: %s", problem,
              why->message);
    CHECK_MSG(mag_cmp(res->functions->bound, opt->tol) <= 0, "%s", problem);
    known_check_text(res->functions, exact, 0);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

/* With s the distance from the end, the operator has exponents r and -q, and the solution is
   s^r exp(c s) + 1. */
static void
check_random(flint_rand_t state)
{
    const slong den = test_randrange(state, 1, 3), num = test_randrange(state, den, 6 * den);
    const slong q = test_randrange(state, 0, 9), c = test_randrange(state, -3, 3);
    const slong end = test_randrange(state, -9, 9), side = 1 - 2 * test_randrange(state, 0, 1);
    const int is_smooth = num % den == 0;
    char lets[200], problem[500], exact[300];

    /* A root can be evaluated at the end only if that is an exact ball. */
    snprintf(lets, sizeof lets,
             "let r = %ld/%ld; let q = (2*%ld + 1)/4; let c = %ld; let d = %ld; let e = %ld/%d;"
             "let s = d*(x - e)",
             (long) num, (long) den, (long) q, (long) c, (long) side, (long) end, 8 - is_smooth);
    snprintf(exact, sizeof exact, "(%ld*(x - %ld/%d))^(%ld/%ld)*exp(%ld*(x - %ld/%d)) + 1",
             (long) side, (long) end, 8 - is_smooth, (long) num, (long) den, (long) (c * side),
             (long) end, 8 - is_smooth);
    snprintf(problem, sizeof problem,
             "%s; let k = -r*q - c*(r + q + 1)*s - c^2*s^2;"
             "s^2*y'' + (1 + q - r)*s*d*y' + k*y = k; y(e + d) = exp(c) + 1;"
             "x in [e + (d - 1)/2, e + (d + 1)/2]",
             lets);
    check_solution(problem, exact, is_smooth);
}

TEST(solve)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        check_solution(cases[i].problem, cases[i].exact, cases[i].is_smooth);
    for (slong i = 0; i < test_iterations(8); i++)
        check_random(state);
}
