/* A change of the variable's or an unknown's unit changes neither the outcome nor, by much, the
   bounds; and a solution that others dwarf is still found. */

#include <math.h>
#include "support/solutions.h"

/* In each, the interval has length X, u is measured in U, and v in V. */
static const char * const problems[] = {
    "X^4*u'''' + [1 +/- 1e-4]*u = U; u(0) = 0; u'(0) = 0; u(X) = 0; u'(X) = 0",
    "X^4*u'''' + [1e-8 +/- 1e-12]*u = U; u(0) = 0; u'(0) = 0; u(X) = 0; u'(X) = 0",
    "X^3*u''' + [2 +/- 1e-6]*X*u' = U*x/X; u(0) = U; u'(X/3) = 0; u(X) = 0",
    "X^2*u'' + (1 + x/X)*u = 0; u(0) = U; X*u'(X) + u(X) = 0",
    "X*u'/U = v/V; X*v'/V = -v/V; u(0) = 0; v(0) = V",
    "X^2*u''/U = v/V; X^2*v''/V = 1 - [1 +/- 1e-5]*u/U; u(0) = 0; u'(0) = 0; u(X) = 0; u'(X) = 0",
    "X*u'/U = [3 +/- 1e-8]*v/V; X*v'/V = -u/U; u(0) = U; u(X) = 0",
};

/* The base-10 logarithms of the bounds, in the given units. */
static void
solve_in_units(double bounds[2], const char * problem, const int units[3])
{
    char text[400];
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_lode_t ode;

    snprintf(text, sizeof text, "let X = 1e%d; let U = 1e%d; let V = 1e%d; %s; x in [0, X]",
             units[0], units[1], units[2], problem);
    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    known_lode(ode, text);
    CHECK_MSG(arb_lode_solve(res, why, ode, NULL) == CHEBARB_SUCCESS, "%s: %s", text, why->message);
    CHECK(res->length <= 2);
    for (slong j = 0; j < res->length; j++)
        bounds[j] = log10(mag_get_d(res->functions[j].bound)) - units[1 + j];
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

static void
check_dwarfed(const char * problem, const char * exact, slong bound_exp)
{
    chebarb_result_t res;
    arb_lode_t ode;

    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    known_lode(ode, problem);
    CHECK_MSG(arb_lode_solve(res, NULL, ode, NULL) == CHEBARB_SUCCESS, "%s", problem);
    known_check_text(res->functions, exact, 0);
    CHECK_MSG(mag_cmp_2exp_si(res->functions->bound, bound_exp) <= 0, "%s", problem);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

TEST(units)
{
    const slong count = sizeof problems / sizeof *problems;

    for (slong iter = 0; iter < test_iterations(2) * count; iter++)
    {
        const int plain[3] = {0, 0, 0}, reach = iter < count ? 4 : 150;
        double expected[2] = {0, 0}, found[2] = {0, 0};
        int units[3];

        for (int i = 0; i < 3; i++)
            units[i] = (int) test_randrange(state, -reach, reach);
        solve_in_units(expected, problems[iter % count], plain);
        solve_in_units(found, problems[iter % count], units);
        for (int j = 0; j < 2; j++)
            CHECK_MSG(fabs(found[j] - expected[j]) < 0.5, "%s in 1e%d, 1e%d, 1e%d: %g, not %g",
                      problems[iter % count], units[0], units[1], units[2], found[j], expected[j]);
    }
    check_dwarfed("u' = u - 0.1; u(0) = 0.1; x in [0, 3000]", "1/10", -56);
    check_dwarfed("u' = 1e-1000*v; v' = -v; u(0) = 0; v(0) = 1e1000; x in [0, 1]", "1 - exp(-x)",
                  -53);
}
