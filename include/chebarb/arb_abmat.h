/* Square almost-banded matrices of balls. Functions with "approx" in their name work on midpoints
   and prove nothing; all others enclose. */

#ifndef CHEBARB_ARB_ABMAT_H
#define CHEBARB_ARB_ABMAT_H

#include "chebarb/base.h"

CHEBARB_BEGIN_DECLS

/* Of order n >= 1; entry (i, j) is zero unless i <= h or |i - j| <= d. */
typedef struct
{
    arb_ptr entries;
    slong n, h, d;
} arb_abmat_struct;

typedef arb_abmat_struct arb_abmat_t[1];

/* Memory and access. Widths past n - 1 are reduced. An output takes the shape that it needs. */

void arb_abmat_init(arb_abmat_t mat, slong n, slong h, slong d);
void arb_abmat_clear(arb_abmat_t mat);
void arb_abmat_swap(arb_abmat_t a, arb_abmat_t b);
void arb_abmat_set(arb_abmat_t res, const arb_abmat_t mat);
/* Keeps the shape. */
void arb_abmat_one(arb_abmat_t mat);
/* NULL outside the bands. */
arb_ptr arb_abmat_entry(const arb_abmat_t mat, slong i, slong j);
void arb_abmat_get_arb_mat(arb_mat_t res, const arb_abmat_t mat);
/* Keeps the shape. */
void arb_abmat_randtest(arb_abmat_t mat, flint_rand_t state, slong prec, slong mag_bits);

/* For people: a line for each row, with a dot for each entry outside the bands. */
char * arb_abmat_get_str(const arb_abmat_t mat, slong digits);
void arb_abmat_fprintd(FILE * file, const arb_abmat_t mat, slong digits);
void arb_abmat_printd(const arb_abmat_t mat, slong digits);

/* Arithmetic, on operands of one order */

void arb_abmat_scalar_mul(arb_abmat_t res, const arb_abmat_t mat, const arb_t c, slong prec);
void arb_abmat_add(arb_abmat_t res, const arb_abmat_t a, const arb_abmat_t b, slong prec);
void arb_abmat_sub(arb_abmat_t res, const arb_abmat_t a, const arb_abmat_t b, slong prec);
void arb_abmat_mul(arb_abmat_t res, const arb_abmat_t a, const arb_abmat_t b, slong prec);
void arb_abmat_mul_vec(arb_ptr res, const arb_abmat_t mat, arb_srcptr v, slong prec);
/* Adds mat v to res, reading v[j] only where j <= h or |j - centre| <= d, in time independent of
   the order. No aliasing. */
void arb_abmat_addmul_sparse_vec(arb_ptr res, const arb_abmat_t mat, arb_srcptr v, slong centre,
                                 slong h, slong d, slong prec);
/* An upper bound on the largest sum of a column's absolute values. */
void arb_abmat_norm_l1(mag_t res, const arb_abmat_t mat);

/* Approximate solving */

typedef struct
{
    struct arb_abmat_factors * factors;
} arb_abmat_qr_struct;

typedef arb_abmat_qr_struct arb_abmat_qr_t[1];

void arb_abmat_qr_init(arb_abmat_qr_t qr);
void arb_abmat_qr_clear(arb_abmat_qr_t qr);
/* Returns 0 on meeting a zero or non-finite pivot; qr must then not be used for solving. */
int arb_abmat_approx_qr(arb_abmat_qr_t qr, const arb_abmat_t mat, slong prec);
void arb_abmat_approx_solve(arb_ptr res, const arb_abmat_qr_t qr, arb_srcptr b);
/* An (h, d)-almost-banded matrix near the inverse; with d >= n - 1, the dense inverse. */
void arb_abmat_approx_inv(arb_abmat_t res, const arb_abmat_qr_t qr, slong h, slong d);

/* Proved solving */

/* Encloses the solution of mat x = b, from any guess and any matrix near mat's inverse. Returns 0
   unless it proves mat invertible. */
int arb_abmat_solve_preapprox(arb_ptr res, const arb_abmat_t mat, arb_srcptr b,
                              const arb_abmat_t inverse, arb_srcptr guess, slong prec);

CHEBARB_END_DECLS

#endif
