/* A polynomial with remainders: a set of continuous functions on [-1, 1]. */

#ifndef CHEBARB_ARB_CHEBMODEL_H
#define CHEBARB_ARB_CHEBMODEL_H

#include "chebarb/arb_chebpoly.h"
#include "chebarb/arb_expr.h"

CHEBARB_BEGIN_DECLS

/* Holds f if, for some p with coefficients in poly's balls, f - p is at most err_sup in the sup
   norm and at most err_l1 in the l1 norm. err_l1 is infinite when unknown. Whoever fills in the
   fields keeps err_sup <= err_l1, or loses tightness. */
typedef struct
{
    arb_chebpoly_t poly;
    mag_t err_sup, err_l1;
} arb_chebmodel_struct;

typedef arb_chebmodel_struct arb_chebmodel_t[1];

void arb_chebmodel_init(arb_chebmodel_t f);
void arb_chebmodel_clear(arb_chebmodel_t f);
void arb_chebmodel_swap(arb_chebmodel_t f, arb_chebmodel_t g);
void arb_chebmodel_set(arb_chebmodel_t res, const arb_chebmodel_t f);
void arb_chebmodel_zero(arb_chebmodel_t res);
void arb_chebmodel_set_arb(arb_chebmodel_t res, const arb_t c);
void arb_chebmodel_set_chebpoly(arb_chebmodel_t res, const arb_chebpoly_t poly);
void arb_chebmodel_randtest(arb_chebmodel_t res, flint_rand_t state, slong len, slong prec,
                            slong mag_bits);
/* Adds to both remainders an error known in the l1 norm. */
void arb_chebmodel_add_error_l1(arb_chebmodel_t f, const mag_t err);
/* Adds an error known in the sup norm only; unless it is 0, err_l1 becomes infinite. */
void arb_chebmodel_add_error_sup(arb_chebmodel_t f, const mag_t err);
/* Moves the coefficients' radii to the remainders. */
void arb_chebmodel_sweep(arb_chebmodel_t res, const arb_chebmodel_t f);
/* Moves the coefficients from len on to the remainders. */
void arb_chebmodel_truncate(arb_chebmodel_t res, const arb_chebmodel_t f, slong len);
/* The same for the longest tail whose l1 norm is at most tol. */
void arb_chebmodel_chop(arb_chebmodel_t res, const arb_chebmodel_t f, const mag_t tol);

/* For people: the polynomial, and the remainder in the sup norm. */
char * arb_chebmodel_get_str(const arb_chebmodel_t f, slong digits);
void arb_chebmodel_fprintd(FILE * file, const arb_chebmodel_t f, slong digits);
void arb_chebmodel_printd(const arb_chebmodel_t f, slong digits);

char * arb_chebmodel_dump_str(const arb_chebmodel_t f);
chebarb_status arb_chebmodel_load_str(arb_chebmodel_t res, chebarb_reason_t why, const char * text);

void arb_chebmodel_norm_l1(mag_t res, const arb_chebmodel_t f);
void arb_chebmodel_norm_sup(mag_t lower, mag_t upper, const arb_chebmodel_t f, double ratio);
/* Encloses the values on the part of t that lies in [-1, 1]. */
void arb_chebmodel_evaluate(arb_t res, const arb_chebmodel_t f, const arb_t t, slong prec);

void arb_chebmodel_neg(arb_chebmodel_t res, const arb_chebmodel_t f);
void arb_chebmodel_add(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_chebmodel_t g,
                       slong prec);
void arb_chebmodel_sub(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_chebmodel_t g,
                       slong prec);
void arb_chebmodel_add_arb(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_t c, slong prec);
void arb_chebmodel_scalar_mul_2exp_si(arb_chebmodel_t res, const arb_chebmodel_t f, slong e);
void arb_chebmodel_scalar_mul(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_t c,
                              slong prec);
void arb_chebmodel_mul(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_chebmodel_t g,
                       slong prec);
/* The primitive that vanishes at -1. */
void arb_chebmodel_integral(arb_chebmodel_t res, const arb_chebmodel_t f, slong prec);
void arb_chebmodel_definite_integral(arb_t res, const arb_chebmodel_t f, slong prec);
/* f on [lo, hi] within [-1, 1], mapped to [-1, 1]. */
void arb_chebmodel_restrict(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_t lo,
                            const arb_t hi, slong prec);

/* Each result has at most len coefficients; with len 0, as many as prec and the operands'
   remainders make useful. On failure the result is left alone. */
chebarb_status arb_chebmodel_div(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                                 const arb_chebmodel_t g, slong len, slong prec);
chebarb_status arb_chebmodel_sqrt(arb_chebmodel_t res, chebarb_reason_t why,
                                  const arb_chebmodel_t f, slong len, slong prec);
chebarb_status arb_chebmodel_inv(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                                 slong len, slong prec);
chebarb_status arb_chebmodel_exp(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                                 slong len, slong prec);
chebarb_status arb_chebmodel_log(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                                 slong len, slong prec);
chebarb_status arb_chebmodel_sin(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                                 slong len, slong prec);
chebarb_status arb_chebmodel_cos(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                                 slong len, slong prec);
chebarb_status arb_chebmodel_sin_cos(arb_chebmodel_t s, arb_chebmodel_t c, chebarb_reason_t why,
                                     const arb_chebmodel_t f, slong len, slong prec);
chebarb_status arb_chebmodel_pow_ui(arb_chebmodel_t res, chebarb_reason_t why,
                                    const arb_chebmodel_t f, ulong e, slong len, slong prec);
chebarb_status arb_chebmodel_pow_arb(arb_chebmodel_t res, chebarb_reason_t why,
                                     const arb_chebmodel_t f, const arb_t e, slong len, slong prec);
/* g(f), for g holomorphic near f's values. */
chebarb_status arb_chebmodel_compose_expr(arb_chebmodel_t res, chebarb_reason_t why,
                                          const arb_expr_t g, const arb_chebmodel_t f, slong len,
                                          slong prec);
/* g(f), for f with values in [-1, 1]. */
chebarb_status arb_chebmodel_compose(arb_chebmodel_t res, chebarb_reason_t why,
                                     const arb_chebmodel_t g, const arb_chebmodel_t f, slong len,
                                     slong prec);

/* A model of f on [a, b], mapped to [-1, 1], with both remainders, by the ellipse method: within
   about 2^-prec of f's size there, unless f is uncertain. It fails, and quickly, if that takes more
   than max_len coefficients (CHEBARB_CAUSE_LIMIT) or f is not holomorphic near [a, b]
   (CHEBARB_CAUSE_DOMAIN). */
chebarb_status arb_chebmodel_set_expr(arb_chebmodel_t res, chebarb_reason_t why, const arb_expr_t f,
                                      const arb_t a, const arb_t b, slong max_len, slong prec);
/* The same for a callback as for acb_calc_integrate, real on the real line. */
chebarb_status arb_chebmodel_set_func(arb_chebmodel_t res, chebarb_reason_t why,
                                      acb_calc_func_t func, void * param, const arb_t a,
                                      const arb_t b, slong max_len, slong prec);

CHEBARB_END_DECLS

#endif
