#include "helpers.h"

/* The guess is as accurate as its precision, at a length that is ample for every problem. */
static void
check_known(flint_rand_t state, const known_problem * known)
{
    chebarb_problem_t problem;
    arb_chebpoly_t guess;
    arb_t t, value, expected;
    mag_t size;
    arb_chebpoly_init(guess);
    arb_init(t);
    arb_init(value);
    arb_init(expected);
    mag_init(size);
    load_problem(problem, known->problem);
    CHECK(arb_lode_picard_approx_solve(guess, NULL, problem->ode, 500, 128) == CHEBARB_SUCCESS);
    CHECK(guess->length <= 500);
    arb_set_d(t, (double) test_randrange(state, -64, 64) / 64);
    solution_at(expected, known->solution, problem->ode, 0, t, 200);
    arb_chebpoly_evaluate(value, guess, t, 200);
    arb_chebpoly_norm_l1(size, guess);
    mag_mul_2exp_si(size, size, -90);
    arb_add_error_mag(value, size);
    CHECK_MSG(arb_overlaps(value, expected), "%s", known->problem);

    CHECK(arb_lode_picard_approx_solve(guess, NULL, problem->ode, 0, 128) == CHEBARB_INVALID);
    CHECK(arb_lode_picard_approx_solve(guess, NULL, problem->ode, WORD_MAX, 128) ==
          CHEBARB_UNPROVED);
    chebarb_problem_clear(problem);
    arb_chebpoly_clear(guess);
    arb_clear(t);
    arb_clear(value);
    arb_clear(expected);
    mag_clear(size);
}

static void
check_polynomial(flint_rand_t state)
{
    arb_lode_t ode;
    fmpq_poly_t solution;
    arb_chebpoly_t guess, expected;
    mag_t error;
    fmpq_poly_init(solution);
    arb_chebpoly_init(guess);
    arb_chebpoly_init(expected);
    mag_init(error);
    polynomial_problem(ode, solution, state);
    CHECK(arb_lode_picard_approx_solve(guess, NULL, ode, test_randrange(state, 12, 40), 100) ==
          CHEBARB_SUCCESS);
    arb_chebpoly_set_fmpq_poly(expected, solution, 200);
    arb_chebpoly_sub(guess, guess, expected, 200);
    arb_chebpoly_norm_l1(error, guess);
    CHECK(mag_cmp_2exp_si(error, -70) < 0);
    arb_lode_clear(ode);
    fmpq_poly_clear(solution);
    arb_chebpoly_clear(guess);
    arb_chebpoly_clear(expected);
    mag_clear(error);
}

TEST(approx_solve)
{
    for (slong i = 0; i < NUM_KNOWN_PROBLEMS; i++)
        check_known(state, known_problems + i);
    for (slong i = 0; i < test_iterations(100); i++)
        check_polynomial(state);
}
