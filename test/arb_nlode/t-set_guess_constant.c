#include "chebarb/problem.h"
#include "problems.h"

/* Guesses that are mere numbers find an orbit: here the unit circle, which attracts, and not the
   rest point or the period 0. */
static void
check_orbit(flint_rand_t state)
{
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_result_t res;

    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    mag_set_ui_2exp_si(opt->tol, 1, -40);
    CHECK(chebarb_problem_set_str(problem, NULL,
                                  "unknown T; y'' - T*(1 - y^2)*y' + y'^3/T + T^2*y = 0; "
                                  "y'(0) = y'(1) = 0; y(0) = y(1); x in [0, 1]; "
                                  "guess T = 6; guess y = 1.1") == CHEBARB_SUCCESS);
    CHECK(chebarb_problem_solve(res, NULL, problem, opt) == CHEBARB_SUCCESS);
    problem_check_result(res, state, "cos(2*pi*x)", 40);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    chebarb_problem_clear(problem);
}

/* y'' + k^2 y = 0 with y(0) = y(1) = 0 and y'(0) = 1 holds for each multiple k of pi. */
TEST(set_guess_constant)
{
    const slong n = test_randrange(state, 1, 3);
    arb_expr_struct * args = arb_expr_vec_init(4);
    chebarb_result_t res;
    arb_nlode_t ode;
    char truth[50];
    arb_t k;

    arb_init(k);
    chebarb_result_init(res);
    arb_nlode_init(ode, 1, 1);
    arb_nlode_set_interval_si(ode, 0, 1);
    arb_nlode_variable(args, ode, 0, 2);
    arb_nlode_variable(args + 1, ode, 0, 0);
    arb_nlode_variable_constant(args + 2, ode, 0);
    arb_expr_formula(args + 3, "a + x^2*b", args, 3);
    arb_nlode_add_equation(ode, args + 3);
    problem_condition(ode, "x", 0, "0");
    problem_condition(ode, "x", 0, "1");
    problem_condition(ode, "x - 1", 1, "0");

    snprintf(truth, sizeof truth, "sin(%ld*pi*x)/(%ld*pi)", (long) n, (long) n);
    test_formula_read(args, truth);
    arb_nlode_set_guess(ode, NULL, 0, args);
    arb_expr_set_si(args, 3 * n);
    CHECK(arb_nlode_set_guess_constant(ode, NULL, 1, args) == CHEBARB_INVALID);
    CHECK(arb_nlode_set_guess_constant(ode, NULL, 0, args) == CHEBARB_SUCCESS);
    problem_solves(res, state, ode, truth, 70);
    arb_const_pi(k, 300);
    arb_mul_si(k, k, n, 300);
    CHECK(res->length == 1 && res->num_constants == 1 && arb_contains(res->constants, k));
    CHECK(mag_cmp_2exp_si(arb_radref(res->constants), -70) <= 0);
    check_orbit(state);
    arb_clear(k);
    chebarb_result_clear(res);
    arb_nlode_clear(ode);
    arb_expr_vec_clear(args, 4);
}
