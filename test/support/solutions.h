/* Differential problems with known solutions, and checks of results against them. */

#ifndef CHEBARB_TEST_SOLUTIONS_H
#define CHEBARB_TEST_SOLUTIONS_H

#include "chebarb.h"
#include "test.h"

#define KNOWN_UNKNOWNS 3
#define KNOWN_ORDER 3

/* A random system with random conditions, built around a chosen solution. */
typedef struct
{
    arb_lode_t ode;
    arb_expr_struct exact[KNOWN_UNKNOWNS][KNOWN_ORDER + 2]; /* by unknown and derivative */
} known_problem;

void known_problem_init(known_problem * problem, flint_rand_t state);
void known_problem_clear(known_problem * problem);

/* Each fails the test on a bad text; expressions are in x. */
void known_lode(arb_lode_t res, const char * text);
void known_expr(arb_expr_t res, const char * text);

/* Checks on a grid that the model holds the function. */
void known_check_holds(const arb_chebfun_t model, const arb_expr_t exact, slong prec);
/* The same for f's answer and fine model, and that f's lower bound is not above the error seen.
   Unless ratio is 0, checks that the bounds are that close. */
void known_check(const chebarb_function_struct * f, const arb_expr_t exact, double ratio);
void known_check_text(const chebarb_function_struct * f, const char * exact, double ratio);
/* Solves the problem with the default options, and checks its first unknown. */
void known_check_solution(const arb_lode_t ode, const char * exact);

#endif
