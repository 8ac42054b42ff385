/* Random Chebyshev polynomials, and slow but plain references for what is computed from them. */

#ifndef CHEBARB_TEST_CHEBPOLY_H
#define CHEBARB_TEST_CHEBPOLY_H

#include "chebarb/arb_chebpoly.h"
#include "test.h"

/* Exact coefficients of up to `bits` bits and at most 1 in size: flat or decaying, of random, equal
   or alternating signs, dense or with leading zeros. */
void test_chebpoly_exact(arb_chebpoly_t res, flint_rand_t state, slong len, slong bits);
/* Gives some of the coefficients, or all, or none, radii of 2^-bits or less. */
void test_chebpoly_blur(arb_chebpoly_t f, flint_rand_t state, slong bits);
/* An exact number or polynomial at the very edge of the balls, on one side or on random ones. */
void test_ball_edge(arb_t res, const arb_t x, int upper);
void test_chebpoly_edge(arb_chebpoly_t res, flint_rand_t state, const arb_chebpoly_t f);

/* An exact point of [-1, 1], often an end or very near one. */
void test_interval_point(arb_t res, flint_rand_t state, slong bits);
/* The sum of the c_k cos(k arccos(t)), for an exact t in [-1, 1]. */
void test_chebpoly_value(arb_t res, const arb_chebpoly_t f, const arb_t t, slong prec);

/* Whether x is at most 2^-bits times size, plus `factor` times allowance unless that is NULL. */
int test_is_small(const mag_t x, const mag_t size, slong bits, const mag_t allowance, ulong factor);
/* The sum of the radii. */
void test_chebpoly_radii(mag_t res, const arb_chebpoly_t f);

#endif
