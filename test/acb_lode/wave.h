/* (1 + i) y' = (i - 1) y on [0, 1], whose solutions are multiples of exp(i x). */

#ifndef CHEBARB_TEST_ACB_LODE_WAVE_H
#define CHEBARB_TEST_ACB_LODE_WAVE_H

#include "support/solutions.h"

/* The equation without a condition, and a coefficient and the point 0 to work with. */
typedef struct
{
    arb_lode_t ode;
    acb_expr_t c;
    arb_expr_t zero;
} wave;

void wave_init(wave * w);
/* Solves the problem, checks the solution's parts, and clears it. */
void wave_finish(wave * w, const char * re, const char * im);

#endif
