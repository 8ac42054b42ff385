/* One problem, its options and its result. */

#ifndef CHEBARB_TEST_TRIAL_H
#define CHEBARB_TEST_TRIAL_H

#include "chebarb/approx.h"
#include "support/formula.h"

typedef struct
{
    char name[2 * TEST_FORMULA_SIZE];
    arb_expr_t f, a, b;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
} trial_struct;

typedef trial_struct trial_t[1];

void trial_init(trial_t t, const char * f, const char * a, const char * b);
void trial_init_random(trial_t t, flint_rand_t state, int kinks);
void trial_clear(trial_t t);
chebarb_status trial_run(trial_t t);

/* Checks each model of the result against f, and the slope against f', on a grid of each piece.
   Returns the largest error seen, over the bound. */
double trial_verify(const trial_t t);
/* Checks that lower <= bound <= ratio lower. */
void trial_check_ratio(const trial_t t, double ratio);

#endif
