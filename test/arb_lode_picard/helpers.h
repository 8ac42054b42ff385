#ifndef CHEBARB_TEST_PICARD_HELPERS_H
#define CHEBARB_TEST_PICARD_HELPERS_H

#include "support/formula.h"
#include "chebarb/arb_lode_picard.h"
#include "chebarb/problem.h"

/* A problem, and its solution as an expression in x. */
typedef struct
{
    const char *problem, *solution;
} known_problem;

#define NUM_KNOWN_PROBLEMS 9
extern const known_problem known_problems[NUM_KNOWN_PROBLEMS];

/* Initialises the problem from a text that must be valid. */
void load_problem(chebarb_problem_t problem, const char * text);

/* The k-th derivative of a solution, at the point that t in [-1, 1] stands for. */
void solution_at(arb_t res, const char * solution, const arb_lode_t ode, slong k, const arb_t t,
                 slong prec);

/* Initialises a random initial value problem whose solution is a polynomial, given in t. */
void polynomial_problem(arb_lode_t ode, fmpq_poly_t solution, flint_rand_t state);

#endif
