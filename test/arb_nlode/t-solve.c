/* Manufactured solutions; see doc/proofs/nonlinear.rst, "the problem", "contraction" and
   "uniqueness". */

#include "problems.h"

/* Of second order, and increasing in y, so that a boundary problem has one solution. */
static const char * const EQUATIONS[] = {"a^3 + a - c",
                                         "exp(a) - c + b/2",
                                         "sinh(a) - (2 + sin(a))*c/3",
                                         "x^2*a^3 + a - c + b^2/9",
                                         "a/(2 + x) + atan(a) - c",
                                         "a + sqrt(5 + a) - c - c^3/99"};
#define IMPLICIT_EQUATION 5

static void
random_truth(char * text, size_t size, flint_rand_t state)
{
    const long u = (long) test_randrange(state, -4, 4), v = (long) test_randrange(state, 1, 9),
               w = (long) test_randrange(state, 2, 7);

    snprintf(text, size, "(%ld)/5*exp(x/%ld) + sin(%ld*x/4 + 1/%ld)/2", u, w, v, w);
}

static void
manufactured(flint_rand_t state, slong which)
{
    const int is_initial = (int) test_randrange(state, 0, 1);
    const char * start = test_randrange(state, 0, 1) ? "-1" : "1/3";
    chebarb_result_t res;
    arb_nlode_t ode;
    char truth[100];

    random_truth(truth, sizeof truth, state);
    chebarb_result_init(res);
    arb_nlode_init(ode, 1, 0);
    problem_equation(ode, EQUATIONS[which], truth);
    problem_value(ode, truth, 0, is_initial ? start : "-1");
    problem_value(ode, truth, is_initial, is_initial ? start : "1");
    problem_solves(res, state, ode, truth, test_randrange(state, 10, 120));
    CHECK(mag_is_inf(res->isolation) == (is_initial && which != IMPLICIT_EQUATION));
    CHECK(mag_cmp_2exp_si(res->isolation, -30) > 0);
    arb_nlode_clear(ode);
    chebarb_result_clear(res);
}

/* An initial value problem of first order on [0, b]. */
static void
first_order(arb_nlode_t ode, const char * equation, const char * condition, slong b)
{
    arb_nlode_init(ode, 1, 0);
    arb_nlode_set_interval_si(ode, 0, b);
    problem_equation(ode, equation, NULL);
    problem_condition(ode, condition, 0, "0");
}

static void
known(flint_rand_t state, const char * equation, const char * condition, slong b,
      const char * truth)
{
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    first_order(ode, equation, condition, b);
    problem_solves(res, state, ode, truth, 40);
    arb_nlode_clear(ode);
    chebarb_result_clear(res);
}

static void
refused(const char * equation, const char * condition, chebarb_cause cause, const char * words)
{
    arb_nlode_t ode;

    first_order(ode, equation, condition, 2);
    problem_refused(ode, cause, words);
    arb_nlode_clear(ode);
}

/* The bound holds both extreme solutions, and little more. */
static void
uncertain(flint_rand_t state)
{
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    first_order(ode, "b + a^2", "x - [1 +/- 2^-20]", 2);
    CHECK(arb_nlode_solve(res, NULL, ode, NULL) == CHEBARB_SUCCESS);
    CHECK(problem_holds(res->functions->fine, state, "1/(x + 1/(1 + 2^-20))"));
    CHECK(problem_holds(res->functions->fine, state, "1/(x + 1/(1 - 2^-20))"));
    CHECK(mag_cmp_2exp_si(res->functions->bound, -19) < 0);
    arb_nlode_clear(ode);
    chebarb_result_clear(res);
}

/* y''^2 = 1 holds almost everywhere if y'' changes its sign, which is no solution. It may jump
   where the equation does. See doc/proofs/nonlinear.rst, "continuity". */
static void
two_roots(flint_rand_t state)
{
    static const char kinked[] = "(x - 1/2)*abs(x - 1/2)/2 - (x - 1/2)/4";
    arb_expr_t guess = {{NULL}};
    chebarb_result_t res;
    arb_nlode_t ode;

    chebarb_result_init(res);
    test_formula_read(guess, kinked);
    for (int jumps = 0; jumps < 2; jumps++)
    {
        first_order(ode, jumps ? "c^3 + c - 2*sign(x - 1/2)" : "c^2 - 1", "x", 1);
        problem_condition(ode, "x", 0, "1");
        CHECK(arb_nlode_set_guess(ode, NULL, 0, guess) == CHEBARB_SUCCESS);
        if (jumps)
            problem_solves(res, state, ode, kinked, 30);
        else
            problem_refused(ode, CHEBARB_CAUSE_METHOD, "from one root");
        arb_nlode_clear(ode);
    }
    chebarb_result_clear(res);
    arb_expr_clear(guess);
}

TEST(solve)
{
    for (slong i = 0; i < test_iterations(60); i++)
        manufactured(state, i % COUNT(EQUATIONS));

    known(state, "b - a*(1 - a)", "x - 1/2", 20, "1/(1 + exp(-x))");
    known(state, "a*b - 1", "x - 1", 3, "sqrt(1 + 2*x)");
    /* The solution crosses the kink at x = log(2). */
    known(state, "b - abs(a) - 1", "x + 1", 1, "if(x < log(2), 1 - 2*exp(-x), exp(x)/2 - 1)");
    /* Errors grow by 2^72, which takes a second pass. */
    known(state, "b - 50*(a - sin(x)) - cos(x) - (a - sin(x))^2", "x", 1, "sin(x)");
    uncertain(state);
    two_roots(state);

    refused("b - a^2", "x - 1", CHEBARB_CAUSE_DOMAIN, "blow up near x = 1;");
    refused("b - sqrt(a)", "x", CHEBARB_CAUSE_DOMAIN, "no bounded derivative");
    refused("b + 1 + sqrt(a)", "x - 1/2", CHEBARB_CAUSE_DOMAIN, "leave the domain");
    refused("b - a^2", "x^2 + 1", CHEBARB_CAUSE_SINGULAR, "no initial values");
    /* The solution from 0 is not unique, and the one from 1 meets the jump. */
    refused("b - sign(a)", "x", CHEBARB_CAUSE_DOMAIN, "");
    /* This one sticks at the jump, where ever shorter steps would chatter. */
    refused("b + sign(a - 1)", "x", CHEBARB_CAUSE_DOMAIN, "near x = 1 ");
    refused("b + 2 + sign(a)", "x - 1", CHEBARB_CAUSE_DOMAIN, "");
}
