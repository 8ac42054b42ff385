/* Random almost-banded matrices with small integer entries, on which arithmetic is exact. */

#ifndef CHEBARB_TEST_ABMAT_SAMPLE_H
#define CHEBARB_TEST_ABMAT_SAMPLE_H

#include "test.h"
#include "chebarb/arb_abmat.h"

#define SAMPLE_PREC 200

/* Initialises a matrix of order n and of any shape, and the same as a dense one. */
void sample_init(arb_abmat_t mat, arb_mat_t dense, flint_rand_t state, slong n);
void sample_clear(arb_abmat_t mat, arb_mat_t dense);
/* Initialises a matrix near I whose entries fall off like those of an integral operator. */
void sample_init_operator(arb_abmat_t mat, flint_rand_t state, slong n);
arb_ptr sample_vector(flint_rand_t state, slong n);
int sample_equal(const arb_abmat_t mat, const arb_mat_t dense);
/* Whether the midpoints differ by less than 2^-bits. */
int sample_close(arb_srcptr x, arb_srcptr y, slong n, slong bits);

/* Checks that res is that many times x v. */
void sample_check_product(arb_srcptr res, const arb_mat_t x, arb_srcptr v, slong times);
/* Checks that the factors of a solve a random system to 2^-bits. */
void sample_check_solve(flint_rand_t state, const arb_abmat_t a, const arb_abmat_qr_t qr,
                        slong bits);
/* Whether inverse times a is within 2^-bits of I. */
int sample_is_inverse(const arb_abmat_t inverse, const arb_abmat_t a, slong bits);

#endif
