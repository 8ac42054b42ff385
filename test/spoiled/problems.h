/* Problems with known answers, for the build in which guesses are damaged. */

#ifndef CHEBARB_TEST_SPOILED_PROBLEMS_H
#define CHEBARB_TEST_SPOILED_PROBLEMS_H

#include "chebarb.h"
#include "test.h"

#define SPOILED_MAX_UNKNOWNS 3

typedef struct spoiled_problem
{
    const char * text;
    /* Each unknown as an expression in x. There is none if the problem has no answer. */
    const char * truth[SPOILED_MAX_UNKNOWNS];
    chebarb_method method;
    int piecewise;
    slong bits;   /* the tolerance is 2^-bits; 0: none */
    slong degree; /* 0: none */
    slong roots;  /* how many the first unknown has; 0: they are not asked for */
    /* Returns 0 on a refusal, and fails the test on a false claim. NULL stands for spoiled_solve.
     */
    int (*run)(const struct spoiled_problem * row, const chebarb_options_t opt);
} spoiled_problem;

/* The last has no text. */
extern const spoiled_problem spoiled_problems[];

/* Solves the text, or checks its candidates if it has any. */
int spoiled_solve(const spoiled_problem * row, const chebarb_options_t opt);
/* Finds index 1 of a Sturm-Liouville problem. The truth is its eigenfunction, then its value. */
int spoiled_sturm(const spoiled_problem * row, const chebarb_options_t opt);
/* Takes the square root of a model of the text, an expression on [-1, 1]. */
int spoiled_sqrt(const spoiled_problem * row, const chebarb_options_t opt);
/* Fits the relative error; with a tolerance, in single precision. */
int spoiled_minimax(const spoiled_problem * row, const chebarb_options_t opt);
/* Finds an eigenvalue near 0, or with `roots`, so many within 2 of it. The truth lists them. */
int spoiled_disc(const spoiled_problem * row, const chebarb_options_t opt);

#endif
