/* The Newton-like operator, in double precision. Coefficient k of component j has index p k + j,
   and component j is measured in units of 2^exponents[j]; so are all the p by p matrices here.
   See doc/proofs/galerkin.rst, "double precision". */

#ifndef CHEBARB_GALERKIN_NEWTON_H
#define CHEBARB_GALERKIN_NEWTON_H

#include "arb_abmat/internal.h"
#include "arb_lode_galerkin/equation.h"
#include "chebarb/arb_perov.h"

/* Loops over columns consult the job once in so many. */
#define GALERKIN_COLUMNS_A_TICK 256

/* Kernels and inverses have norms below 2^RANGE_BITS, so nothing overflows, and all underflow in
   one bound comes to less than 2^-UNDERFLOW_BITS. */
#define GALERKIN_RANGE_BITS 100
#define GALERKIN_UNDERFLOW_BITS 600

/* Entries are zero outside the span. */
typedef struct
{
    double * x;
    slong size;
    abmat_span span;
} galerkin_vector;

void galerkin_vector_init(galerkin_vector * v, slong size);
void galerkin_vector_clear(galerkin_vector * v);
/* Sets v to zero, with a new span. */
void galerkin_vector_reset(galerkin_vector * v, slong head, slong lo, slong hi);
/* Bounds on each component's l1 norm over the indices in [from, to); lower may be NULL. */
void galerkin_vector_norms(mag_ptr lower, mag_ptr upper, const galerkin_vector * v, slong p,
                           slong from, slong to);
/* res += error times the largest relative error of that many roundings. */
void galerkin_add_rounding(mag_t res, const mag_t error, slong roundings);

/* k(t, s) = sum of b_m(t) T_m(s) for m < count, where b_m has lengths[m] coefficients. */
typedef struct
{
    slong count, stride, *lengths;
    double * b;
} galerkin_block;

/* The polynomial kernel of an (h, d)-almost-banded operator near K. */
typedef struct
{
    slong p, h, d, *exponents;
    galerkin_block * blocks;
    mag_ptr norm;   /* the sum of the norms of the b_m */
    mag_ptr defect; /* the distance from K, and the rounding error of a computed column */
} galerkin_kernel;

/* Each term of K is approximated to about 2^-bits. Returns 0 if the kernel is out of range; it must
   be cleared either way. */
int galerkin_kernel_init(galerkin_kernel * kernel, const galerkin_equation * eq, slong bits);
void galerkin_kernel_clear(galerkin_kernel * kernel);
void galerkin_block_norm(mag_t res, const galerkin_block * block, slong m);
/* The image of the basis vector of that index; res has room for d more coefficients than it. */
void galerkin_kernel_column(galerkin_vector * res, const galerkin_kernel * kernel, slong index);
/* Whether factoring at this order is within the limits on memory and work. */
int galerkin_factors_fit(const galerkin_kernel * kernel, slong n, slong max_entries);
/* Factors the truncation of I + K to degree n; as arb_abmat_factors_init. */
int galerkin_factors_init(arb_abmat_factors * qr, const galerkin_kernel * kernel, slong n);

/* Sets res to about 2^-shift times the models' midpoints, with entries of at most 1, and unless
   `error` is NULL bounds on the same scale each model's l1 distance from it. */
void galerkin_vector_set_models(galerkin_vector * res, fmpz_t shift, mag_ptr error,
                                const arb_chebmodel_struct * f, const galerkin_kernel * kernel);

/* An (h, d)-almost-banded matrix of order `size`, extended by the identity. */
typedef struct
{
    slong p, size, h, d;
    double * entries;
    mag_ptr norm;
} galerkin_inverse;

/* Whether an inverse of these widths is within the limits on memory and work. */
int galerkin_inverse_fits(const arb_abmat_factors * qr, slong p, slong h, slong d,
                          slong max_entries);
/* From the factors of order p (n + 1), with widths h and d in degrees; clear it either way. */
chebarb_status galerkin_inverse_init(galerkin_inverse * a, const arb_abmat_factors * qr, slong p,
                                     slong h, slong d, const chebarb_job_t job);
void galerkin_inverse_clear(galerkin_inverse * a);
/* res is within `error` of a v by components; it is at least as long as v and as a. */
void galerkin_inverse_apply(galerkin_vector * res, mag_ptr error, const galerkin_inverse * a,
                            const galerkin_vector * v);

/* The parts of a Lipschitz matrix of I - A (I + K), and their sum. */
typedef struct
{
    slong p;
    mag_ptr total, approximation, truncation, coefficients;
} galerkin_lipschitz;

void galerkin_lipschitz_init(galerkin_lipschitz * lambda, slong p);
void galerkin_lipschitz_clear(galerkin_lipschitz * lambda);
/* Needs n >= kernel->d. */
chebarb_status galerkin_lipschitz_prove(galerkin_lipschitz * lambda, const galerkin_kernel * kernel,
                                        const galerkin_inverse * a, const chebarb_job_t job);
/* By how much the columns of A K from degree i0 > n + d on can exceed that of degree i0. */
void galerkin_tail_variation(mag_ptr res, const galerkin_kernel * kernel, mag_srcptr inverse_norm,
                             slong i0);

typedef struct
{
    slong n, h, d, max_entries;
    galerkin_kernel kernel;
    galerkin_inverse inverse;
    galerkin_lipschitz lambda;
} galerkin_newton;

/* A structure filled with zeros may be cleared. */
void galerkin_newton_clear(galerkin_newton * op);
/* Fills a zero structure with an operator that contracts. */
chebarb_status galerkin_newton_search(galerkin_newton * op, const galerkin_equation * eq,
                                      const arb_lode_galerkin_params_t params,
                                      const chebarb_job_t job);
/* Encloses, in true units, the l1 distances to the true phi from one with this residual. */
void galerkin_newton_enclose(mag_ptr lower, mag_ptr upper, const galerkin_newton * op,
                             const arb_chebmodel_struct * residual);

/* Guesses, which nothing trusts: the inverse's norm, the truncation error, and the widths, from h
   and d on, at which the inverse's columns are within `tolerance` of the dense one's, or
   else at which it no longer fits. */
void galerkin_estimate_norm(mag_ptr res, const arb_abmat_factors * qr, slong p);
void galerkin_estimate_truncation(mag_ptr res, const galerkin_kernel * kernel,
                                  const arb_abmat_factors * qr, mag_srcptr inverse_norm);
void galerkin_estimate_widths(slong * h, slong * d, const arb_abmat_factors * qr, slong p,
                              double tolerance, slong max_entries);

#endif
