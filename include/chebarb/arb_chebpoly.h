/* Polynomials sum c_k T_k on [-1, 1] with ball coefficients; c_0 is not halved. */

#ifndef CHEBARB_ARB_CHEBPOLY_H
#define CHEBARB_ARB_CHEBPOLY_H

#include "chebarb/base.h"

CHEBARB_BEGIN_DECLS

typedef struct
{
    arb_ptr coeffs;
    slong length, alloc;
} arb_chebpoly_struct;

typedef arb_chebpoly_struct arb_chebpoly_t[1];

/* Memory and access */

void arb_chebpoly_init(arb_chebpoly_t poly);
void arb_chebpoly_clear(arb_chebpoly_t poly);
void arb_chebpoly_fit_length(arb_chebpoly_t poly, slong len);
void _arb_chebpoly_set_length(arb_chebpoly_t poly, slong len);
void _arb_chebpoly_normalise(arb_chebpoly_t poly);
void arb_chebpoly_swap(arb_chebpoly_t f, arb_chebpoly_t g);
void arb_chebpoly_set(arb_chebpoly_t res, const arb_chebpoly_t poly);
void arb_chebpoly_zero(arb_chebpoly_t res);
void arb_chebpoly_one(arb_chebpoly_t res);
void arb_chebpoly_set_arb(arb_chebpoly_t res, const arb_t c);
slong arb_chebpoly_length(const arb_chebpoly_t poly);
slong arb_chebpoly_degree(const arb_chebpoly_t poly);
void arb_chebpoly_get_coeff_arb(arb_t res, const arb_chebpoly_t poly, slong k);
void arb_chebpoly_set_coeff_arb(arb_chebpoly_t poly, slong k, const arb_t c);
void arb_chebpoly_set_coeff_si(arb_chebpoly_t poly, slong k, slong c);
void arb_chebpoly_truncate(arb_chebpoly_t poly, slong len);
void arb_chebpoly_randtest(arb_chebpoly_t res, flint_rand_t state, slong len, slong prec,
                           slong mag_bits);

/* For people: the nonzero terms, as in "1*T0 + -3*T2". */
char * arb_chebpoly_get_str(const arb_chebpoly_t poly, slong digits);
void arb_chebpoly_fprintd(FILE * file, const arb_chebpoly_t poly, slong digits);
void arb_chebpoly_printd(const arb_chebpoly_t poly, slong digits);

int arb_chebpoly_equal(const arb_chebpoly_t f, const arb_chebpoly_t g);
int arb_chebpoly_overlaps(const arb_chebpoly_t f, const arb_chebpoly_t g);
int arb_chebpoly_contains(const arb_chebpoly_t f, const arb_chebpoly_t g);
int arb_chebpoly_is_finite(const arb_chebpoly_t poly);

/* The midpoints, and the sum of the radii. */
void arb_chebpoly_get_mid(arb_chebpoly_t res, mag_t radii, const arb_chebpoly_t poly);

/* Conversions; the other types are in the monomial basis. */

void arb_chebpoly_set_arb_poly(arb_chebpoly_t res, const arb_poly_t poly, slong prec);
void arb_chebpoly_get_arb_poly(arb_poly_t res, const arb_chebpoly_t poly, slong prec);
void arb_chebpoly_set_fmpq_poly(arb_chebpoly_t res, const fmpq_poly_t poly, slong prec);
/* Exact; returns 0 unless every coefficient is exact and of manageable size. */
int arb_chebpoly_get_fmpq_poly(fmpq_poly_t res, const arb_chebpoly_t poly);
/* The exact Chebyshev coefficients of poly, stored as the coefficients of res. */
void arb_chebpoly_exact_coeffs(fmpq_poly_t res, const fmpq_poly_t poly);

char * arb_chebpoly_dump_str(const arb_chebpoly_t poly);
chebarb_status arb_chebpoly_load_str(arb_chebpoly_t res, chebarb_reason_t why, const char * text);

/* Arithmetic. A product's error is relative to the operands' norms, not to each coefficient. */

void arb_chebpoly_neg(arb_chebpoly_t res, const arb_chebpoly_t f);
void arb_chebpoly_add(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g,
                      slong prec);
void arb_chebpoly_sub(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g,
                      slong prec);
void arb_chebpoly_scalar_mul(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_t c, slong prec);
void arb_chebpoly_scalar_addmul(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_t c,
                                slong prec);
void arb_chebpoly_scalar_mul_2exp_si(arb_chebpoly_t res, const arb_chebpoly_t f, slong e);
void arb_chebpoly_mul(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g,
                      slong prec);
void arb_chebpoly_mul_classical(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g,
                                slong prec);
void arb_chebpoly_mul_fixed(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g,
                            slong prec);

void arb_chebpoly_derivative(arb_chebpoly_t res, const arb_chebpoly_t f, slong prec);
/* The primitive that vanishes at -1. */
void arb_chebpoly_integral(arb_chebpoly_t res, const arb_chebpoly_t f, slong prec);
/* The integral over [-1, 1]. */
void arb_chebpoly_definite_integral(arb_t res, const arb_chebpoly_t f, slong prec);

/* Evaluation */

void arb_chebpoly_evaluate(arb_t res, const arb_chebpoly_t f, const arb_t t, slong prec);
/* At many points of [-1, 1], in time close to linear in count plus the degree. */
void arb_chebpoly_evaluate_vec(arb_ptr res, const arb_chebpoly_t f, arb_srcptr t, slong count,
                               slong prec);

/* The n + 1 nodes cos(j pi / n), the values there, and the polynomial of degree at most n with
   given values there; n >= 1, and powers of two are fastest. */
void arb_chebpoly_nodes(arb_ptr res, slong n, slong prec);
void arb_chebpoly_evaluate_nodes(arb_ptr res, const arb_chebpoly_t f, slong n, slong prec);
void arb_chebpoly_interpolate(arb_chebpoly_t res, arb_srcptr values, slong n, slong prec);

/* For each i < count, f on [ends[i], ends[i + 1]] within [-1, 1], mapped to [-1, 1]: res[i] is
   within err[i] of it in the l1 norm, and has the degree that 2^-prec times f's norm needs on so
   short a part. The time is close to linear in the degrees' sum. */
void arb_chebpoly_restrict_vec(arb_chebpoly_struct * res, mag_ptr err, const arb_chebpoly_t f,
                               arb_srcptr ends, slong count, slong prec);
void arb_chebpoly_restrict(arb_chebpoly_t res, mag_t err, const arb_chebpoly_t f, const arb_t lo,
                           const arb_t hi, slong prec);

/* Norms; each bound holds for every polynomial in the balls. */

void arb_chebpoly_norm_l1(mag_t res, const arb_chebpoly_t f);
void arb_chebpoly_norm_l1_lower(mag_t res, const arb_chebpoly_t f);
/* lower <= sup |f| <= upper, with upper <= ratio lower unless the radii prevent it. */
void arb_chebpoly_norm_sup(mag_t lower, mag_t upper, const arb_chebpoly_t f, double ratio);

CHEBARB_END_DECLS

#endif
