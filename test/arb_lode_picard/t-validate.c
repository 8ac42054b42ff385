/* See doc/proofs/picard.rst, "enclosure" and "superposition". */

#include <math.h>
#include "helpers.h"

static void
check_enclosure(const arb_lode_t ode, const arb_chebpoly_t candidate, double least, double most,
                double ratio)
{
    chebarb_reason_t why;
    mag_t lower, upper;
    slong iterations = -1;
    mag_init(lower);
    mag_init(upper);
    CHECK_MSG(!arb_lode_picard_validate(lower, upper, &iterations, why, ode, candidate, NULL), "%s",
              why->message);
    double lo = mag_get_d(lower), hi = mag_get_d(upper);
    CHECK_MSG(iterations >= 0 && lo <= least && most <= hi, "%g %g for %g", lo, hi, most);
    CHECK_MSG(most == 0 ? hi < 1e-50 : hi <= ratio * most && least <= ratio * lo, "%g %g for %g",
              lo, hi, most);
    mag_clear(lower);
    mag_clear(upper);
}

/* A candidate that is off by 2^-bits T_k. */
static void
check_polynomial(flint_rand_t state)
{
    arb_lode_t ode;
    fmpq_poly_t solution;
    arb_chebpoly_t candidate, error;
    fmpq_poly_init(solution);
    arb_chebpoly_init(candidate);
    arb_chebpoly_init(error);
    polynomial_problem(ode, solution, state);
    slong bits = test_randrange(state, -10, 100);
    arb_chebpoly_set_coeff_si(error, test_randrange(state, 0, 30), 1);
    arb_chebpoly_scalar_mul_2exp_si(error, error, -bits);
    arb_chebpoly_set_fmpq_poly(candidate, solution, 200);
    arb_chebpoly_add(candidate, candidate, error, 200);
    check_enclosure(ode, candidate, ldexp(1, (int) -bits), ldexp(1, (int) -bits), 1.01);
    arb_lode_clear(ode);
    fmpq_poly_clear(solution);
    arb_chebpoly_clear(candidate);
    arb_chebpoly_clear(error);
}

/* The candidate 1, whose error over all the data runs from least to most. */
static void
check_constant(const char * text, double least, double most)
{
    chebarb_problem_t problem;
    arb_chebpoly_t one;
    arb_chebpoly_init(one);
    arb_chebpoly_one(one);
    load_problem(problem, text);
    check_enclosure(problem->ode, one, least, most, 1.02);
    chebarb_problem_clear(problem);
    arb_chebpoly_clear(one);
}

TEST(validate)
{
    for (slong i = 0; i < test_iterations(30); i++)
        check_polynomial(state);
    check_constant("y'' + 400*y = 0; y(0) = 1; y'(0) = 0; x in [0, 2]", 2, 2);
    check_constant("y' = 20*y; y(0) = 1; x in [0, 1]", expm1(20), expm1(20));
    check_constant("y' = y - 1; y(1/3) = 1; x in [0, 1]", 0, 0);
    check_constant("y'' = 0; y(0) = [1 +/- 1]; y'(0) = [0 +/- 1/4]; x in [0, 4]", 0, 2);
}
