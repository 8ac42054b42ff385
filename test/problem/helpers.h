#ifndef CHEBARB_TEST_PROBLEM_HELPERS_H
#define CHEBARB_TEST_PROBLEM_HELPERS_H

#include <string.h>
#include "base/text.h"
#include "chebarb/problem.h"
#include "support/system.h"

#define COUNT(array) ((slong) (sizeof(array) / sizeof *(array)))

/* Initialises the problem from a text, which must be valid. */
void problem_init_str(chebarb_problem_t problem, const char * text);
/* Checks that the text is refused with a message that holds the words; returns the reason. */
chebarb_reason_struct refusal_of(const char * text, const char * words);

/* Whether f, at x, is the value of the constant expression `expected`, to many digits. */
int has_value(const arb_expr_t f, slong x, const char * expected);
/* Whether the problems have the same names, interval, function, terms and conditions. */
int same_problem(const chebarb_problem_t p, const chebarb_problem_t q);

#endif
