/* Singular problems with no solution, with many, or beyond the method; see doc/proofs/singular.rst,
   "no solution is missed" and "conditions". */

#include <string.h>
#include "support/solutions.h"

static const struct
{
    const char *problem, *words;
} cases[] = {
    {"x*y'' + y' + x*y = 0; y(0) = 1; y'(0) = 1; x in [0, 1]", "no solution that is bounded"},
    {"x*y'' + y' + x*y = 0; y(0) = 1; y(1) = 1; x in [0, 1]", "leave one out"},
    {"x*y'' + y' + x*y = 0; y'(0) = 0; x in [0, 1]", "not unique"},
    {"x^2*y'' + x*y' - y/4 = 0; y(0) = 0; x in [0, 1]", "not unique"},
    {"((1 - x^2)*y')' + 6*y = 0; x in [-1, 1]", "possibly singular"},
    {"((1 - x^2)*y')' + 6*y = 0; y(1) = 1; x in [-1, 1]", "stop short of one end"},
    {"(x*y')' = 0; (x*y')(0) = 1; y(1) = 1; x in [0, 1]", "infinite value or derivative"},
    /* The flux is 3/2 and y(0) is 1/2; to take the flux for 0 would give y(0) = 2. */
    {"(x*y'')' = 0; (x*y'')(0) + y(0) = 2; y(1) = 0; y'(1) = 1; x in [0, 1]", "may not have one"},
    {"let m = x*y''; m' = 0; m(0) + y(0) = 2; y(1) = 0; y'(1) = 1; x in [0, 1]",
     "may not have one"},
    {"x*y' = 1; y(1) = 0; x in [0, 1]", "makes the solutions unbounded"},
    {"x*y' + y = 1/x; x in [0, 1]", "may make the solutions unbounded"},
    {"x^2*y'' + x*y' + y = 0; y(1) = 1; y'(1) = 0; x in [0, 1]", "may have no limit"},
    {"x^2*y' + y = 1; y(1) = 0; x in [0, 1]", "irregular"},
    {"x^3*y'' = y; y(1) = 1; x in [0, 1]", "irregular"},
    {"y'' = 1/x; y(0) = 0; y'(0) = 0; x in [0, 1]", "may not have one"},
    /* With a weight of 0, every 1 + c sqrt(x) is a solution. */
    {"2*x*y'' + y' = 0; y(0) + [0 +/- 1e-3]*y'(0) = 1; x in [0, 1]", "may not have one"},
    {"2*x*y'' + y' = 0; y(0) + sin(pi)*y'(0) = 1; x in [0, 1]", "may not have one"},
    {"x*y'' + y' + x*y = 0; y(-1) = 1; y(1) = 1; x in [-1, 1]", "vanishes near x = 0"},
};

TEST(refusals)
{
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        chebarb_result_t res;
        chebarb_reason_t why;
        arb_lode_t ode;

        chebarb_result_init(res);
        arb_lode_init(ode, 1);
        known_lode(ode, cases[i].problem);
        CHECK_MSG(arb_lode_solve(res, why, ode, NULL) != CHEBARB_SUCCESS, "%s", cases[i].problem);
        CHECK_MSG(strstr(why->message, cases[i].words) != NULL, "%s: %s", cases[i].problem,
                  why->message);
        chebarb_result_clear(res);
        arb_lode_clear(ode);
    }
}
