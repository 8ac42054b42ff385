/* Judges a polynomial in powers by sampling the true function. */

#ifndef CHEBARB_TEST_SUPPORT_MINIMAX_H
#define CHEBARB_TEST_SUPPORT_MINIMAX_H

#include "chebarb/minimax.h"
#include "test.h"

/* The largest error at the samples; the test fails if one is above its piece's bound. */
double test_minimax_seen(const chebarb_minimax_t res, const arb_expr_t f, const arb_expr_t weight);

#endif
