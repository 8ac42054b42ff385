/* Checks of the operations on expressions. */

#ifndef CHEBARB_TEST_OPERATION_H
#define CHEBARB_TEST_OPERATION_H

#include "support/expr.h"

typedef void (*expr_operation)(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
typedef void (*ball_operation)(arb_t res, const arb_t x, const arb_t y, slong prec);

/* On random positive functions, with res aliased to either, op has the values that `expected`
 * gives. */
void check_operation(flint_rand_t state, expr_operation op, ball_operation expected);
/* Whether op builds of f and g what the text `expected` builds. */
int operation_gives(expr_operation op, const char * f, const char * g, const char * expected);

#endif
