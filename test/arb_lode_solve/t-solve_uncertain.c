/* Balls in the data: the result holds at their edges, and is not much wider than their effect;
   doc/proofs/resolvent.rst, "superposition". */

#include "support/solutions.h"

static const struct
{
    const char *problem, *low, *high; /* the solutions at the two edges */
    double most;
} cases[] = {
    {"y'' + y = 0; y(0) = [1 +/- 1e-6]; y'(0) = 0; x in [0, 100]", "(1 - 1e-6)*cos(x)",
     "(1 + 1e-6)*cos(x)", 1.1e-6},
    {"y'' + 501*y' + 500*y = 0; y(0) = [1 +/- 1e-3]; y'(0) = 0; x in [0, 2]",
     "0.999*(500*exp(-x) - exp(-500*x))/499", "1.001*(500*exp(-x) - exp(-500*x))/499", 1.2e-3},
    {"y'' = 1e4*y; y(0) = 0; y(1) = [1 +/- 0.25]; x in [0, 1]", "0.75*sinh(100*x)/sinh(100)",
     "1.25*sinh(100*x)/sinh(100)", 0.3},
    {"y' = [1 +/- 1e-8]*y; y(0) = 1; x in [0, 1]", "exp((1 - 1e-8)*x)", "exp((1 + 1e-8)*x)", 4e-8},
    {"y' = [1 +/- 1e-3]; y(0) = 0; x in [-1, 1]", "0.999*x", "1.001*x", 1.1e-3},
    {"[1 +/- 1e-3]*y' = 1; y(0) = 0; x in [-1, 1]", "x/0.999", "x/1.001", 1.1e-3},
    {"y'' + [2 +/- 1e-6]^2*y = 0; y(0) = 1; y'(0) = 0; x in [0, 20]", "cos((2 - 1e-6)*x)",
     "cos((2 + 1e-6)*x)", 4e-5},
    {"y'' = [30 +/- 1e-4]^2*y; y(0) = 0; y(1) = 1; x in [0, 1]", "sinh(29.9999*x)/sinh(29.9999)",
     "sinh(30.0001*x)/sinh(30.0001)", 3e-6},
    {"y' = 1; y([0.5 +/- 1e-4]) = 0; x in [0, 1]", "x - 0.5001", "x - 0.4999", 2e-4},
    {"y' = 0; integral([2 +/- 1e-4]*y) = 2; x in [0, 1]", "2/2.0001", "2/1.9999", 1e-4},
};

static void
check_highest_derivative(void)
{
    chebarb_options_t opt;
    chebarb_result_t res;
    arb_lode_t ode;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_lode_init(ode, 0);
    opt->derivatives = 1;
    known_lode(ode, "y' = -3*y; y(0) = [1 +/- 1e-3]; x in [0, 1]");
    CHECK(arb_lode_solve(res, NULL, ode, opt) == CHEBARB_SUCCESS);
    known_check_text(res->functions + 1, "-3.003*exp(-3*x)", 0);
    CHECK(mag_get_d(res->functions[1].bound) < 3.6e-3);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_lode_clear(ode);
}

TEST(solve_uncertain)
{
    check_highest_derivative();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        chebarb_options_t opt;
        chebarb_result_t res;
        chebarb_reason_t why;
        arb_lode_t ode;

        chebarb_options_init(opt);
        chebarb_result_init(res);
        arb_lode_init(ode, 0);
        known_lode(ode, cases[i].problem);

        CHECK_MSG(arb_lode_solve(res, why, ode, opt) == CHEBARB_SUCCESS, "%s: %s", cases[i].problem,
                  why->message);
        known_check_text(res->functions, cases[i].low, 0);
        known_check_text(res->functions, cases[i].high, 0);
        CHECK_MSG(mag_get_d(res->functions->bound) < cases[i].most, "%s: %g", cases[i].problem,
                  mag_get_d(res->functions->bound));

        mag_set_ui_2exp_si(opt->tol, 1, -60);
        CHECK(arb_lode_solve(res, why, ode, opt) == CHEBARB_UNPROVED &&
              why->cause == CHEBARB_CAUSE_UNCERTAIN);

        chebarb_options_clear(opt);
        chebarb_result_clear(res);
        arb_lode_clear(ode);
    }
}
