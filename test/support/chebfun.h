/* Chebfuns of exact polynomials, which lie at the very edge of their remainders. */

#ifndef CHEBARB_TEST_CHEBFUN_H
#define CHEBARB_TEST_CHEBFUN_H

#include "chebarb/arb_chebfun.h"
#include "test.h"

/* Far more bits than any remainder in the tests resolves. */
#define TEST_EXACT_PREC 512

/* A polynomial on an interval with whole ends. */
typedef struct
{
    fmpq_poly_t p;
    slong a, b;
} test_truth;

/* Draws the interval, and a polynomial of at most len coefficients and of moderate size. */
void test_truth_init(test_truth * t, flint_rand_t state, slong len);
void test_truth_clear(test_truth * t);
/* The point at a share, and the polynomial's value there. */
void test_truth_point(fmpq_t res, const test_truth * t, const fmpq_t share);
void test_truth_value(fmpq_t res, const test_truth * t, const fmpq_t share);

/* A multiple of 1 / den in [0, 1]. */
void test_random_share(fmpq_t res, flint_rand_t state, slong den);

/* Models on random pieces with dyadic breaks. Each midpoint polynomial is the truth plus side
   2^-bits, with a random side of 1 or -1 on each piece if that is 0; the remainder, of which half
   may be a coefficient's radius, only just covers that. */
void test_chebfun_of(arb_chebfun_t res, flint_rand_t state, const test_truth * t, slong pieces,
                     slong bits, int side);

/* Checks that f holds the truth, at its breaks and at random points. */
void test_chebfun_holds(const arb_chebfun_t f, flint_rand_t state, const test_truth * t);
void test_chebfun_same(const arb_chebfun_t f, const arb_chebfun_t g);

#endif
