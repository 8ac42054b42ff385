#ifndef CHEBARB_TEST_EXPR_H
#define CHEBARB_TEST_EXPR_H

#include "support/formula.h"

#define COUNT(array) ((slong) (sizeof(array) / sizeof((array)[0])))

void read_fmpq(fmpq_t res, const char * text);
void read_plan(arb_expr_plan_t plan, const char * text, slong prec);

slong function_count(void);
/* The table's i-th function of x, with random parameters if it takes any. */
void random_function(arb_expr_t res, flint_rand_t state, slong i);
/* Arithmetic, powers and elementary functions, nested to the given depth. */
void random_expr(arb_expr_t res, flint_rand_t state, slong depth);

/* A ball with a short midpoint below 8 in size, and a radius of 2^-bits. */
void random_ball(arb_t res, flint_rand_t state, slong bits);
/* An exact point of the ball, often an end. */
void random_point(arb_t res, flint_rand_t state, const arb_t x);

#endif
