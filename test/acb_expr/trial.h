/* Random complex lines, and comparisons with FLINT's complex arithmetic. */

#ifndef CHEBARB_TEST_ACB_EXPR_TRIAL_H
#define CHEBARB_TEST_ACB_EXPR_TRIAL_H

#include "acb_expr/internal.h"
#include "test.h"

#define PREC 200

/* Two lines c + d x, any of whose parts may be 0, and their values at a point. */
typedef struct
{
    acb_expr_struct f[2];
    acb_struct value[2];
    arb_t x;
    acb_expr_t res;
    acb_t expected;
} trial;

void trial_init(trial * t, flint_rand_t state);
void trial_clear(trial * t);
/* Whether res at x is finite. If so, it must enclose the expected value, and tightly. */
int trial_agrees(const trial * t, const char * what);

/* Checks an operation, also with the result in the place of an argument. */
void check_operation(flint_rand_t state, void (*op)(acb_expr_t, const acb_expr_t, const acb_expr_t),
                     void (*reference)(acb_t, const acb_t, const acb_t, slong));

/* Whether the box is on the real axis, and not to the right of 0. */
int is_on_log_cut(const acb_t z);

#endif
