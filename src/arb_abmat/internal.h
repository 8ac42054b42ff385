/* Approximate QR factorisation of almost-banded matrices, written once for any arithmetic.
   It follows Olver and Townsend (2013), with reflections in place of rotations. */

#ifndef CHEBARB_ABMAT_INTERNAL_H
#define CHEBARB_ABMAT_INTERNAL_H

#include "arb_abmat/layout.h"

/* Approximate arithmetic on vectors of one type of number. A sign is 1 or -1. */
typedef struct
{
    slong size; /* of a number, in bytes */
    void * (*init)(slong len);
    void (*clear)(void * vec, slong len);
    void (*zero)(void * vec, slong len);
    void (*one)(void * x);
    void (*copy)(void * res, const void * vec, slong len);
    /* res += sign (a . b), and res += sign c vec. */
    void (*dot)(void * res, int sign, const void * a, const void * b, slong len, slong prec);
    void (*axpy)(void * res, int sign, const void * c, const void * vec, slong len, slong prec);
    void (*divide)(void * res, const void * c, slong prec);
    /* Replaces x by a v for which (I - v v^T) x is pivot times the first unit vector; returns 0 if
       x is zero or not finite. */
    int (*reflector)(void * pivot, void * x, slong len, slong prec);
} arb_abmat_arithmetic;

/* On the midpoints of arb_struct, and on double. The second takes what is below 2^-400 for zero,
   so its data must be of size near 1. */
extern const arb_abmat_arithmetic arb_abmat_midpoints, arb_abmat_doubles;

/* res += c vec, with one product and one sum an entry. */
void arb_abmat_axpy_d(double * restrict res, double c, const double * restrict vec, slong len);

/* Row i has the reflector of step i, then R's entries (i, i) to (i, i + 2w), then the weights by
   which the matrix's first rows, kept in `top`, add up to the rest of R's row. */
typedef struct arb_abmat_factors
{
    const arb_abmat_arithmetic * arithmetic;
    slong n, w, head, width, prec;
    void *rows, *top;
} arb_abmat_factors;

/* Factors entries stored as in layout.h, with h, d < n. Returns 0 on a zero or non-finite pivot;
   qr must be cleared either way. */
int arb_abmat_factors_init(arb_abmat_factors * qr, const arb_abmat_arithmetic * arithmetic,
                           const void * entries, slong n, slong h, slong d, slong prec);
void arb_abmat_factors_clear(arb_abmat_factors * qr);

/* Replaces the n entries of x by the solution. */
void arb_abmat_factors_solve(void * x, const arb_abmat_factors * qr);

/* Sets `column`, stored as in layout.h, to column j of an (h, d)-almost-banded approximate inverse.
   scratch has n entries, which are zero before and after. */
void arb_abmat_factors_inverse_column(void * column, void * scratch, const arb_abmat_factors * qr,
                                      slong j, slong h, slong d);

#endif
