/* Expressions written as text, fixed or random, in the variable x. */

#ifndef CHEBARB_TEST_FORMULA_H
#define CHEBARB_TEST_FORMULA_H

#include "test.h"
#include "chebarb/arb_expr.h"

#define TEST_FORMULA_SIZE 1024

/* The test fails unless the text is an expression. */
void test_formula_read(arb_expr_t res, const char * text);

/* A random function of modest growth that is defined on the whole real line, and analytic there
   unless `kinks` is set. */
void test_formula_random(char text[TEST_FORMULA_SIZE], flint_rand_t state, int kinks);

#endif
