/* Chebyshev polynomials in fixed point with a proved error; see doc/proofs/fixed.rst.
   The coefficients lie side by side in one array, so that an operation costs a few nanoseconds
   for each, where balls cost tens. */

#ifndef CHEBARB_CHEBFIX_INTERNAL_H
#define CHEBARB_CHEBFIX_INTERNAL_H

#include "base/compat.h"
#include "chebarb/arb_chebmodel.h"

/* Inputs must be smaller than 2 to this power, so that sums of exponents fit a word. */
#define CHEBFIX_MAX_EXP (WORD(1) << 40)
#define CHEBFIX_SHARE_BITS 60

/* Holds each function within err, in the sup norm, of the polynomial 2^exp sum c_k T_k. */
typedef struct
{
    ulong * limbs; /* c_k, in two's complement, is the `width` limbs from limbs[k * width] on */
    slong length, width, exp;
    mag_t norm; /* at least the polynomial's sup norm */
    mag_t err;
} chebfix_struct;

typedef chebfix_struct chebfix_t[1];

void chebfix_init(chebfix_t f);
void chebfix_clear(chebfix_t f);
chebfix_struct * chebfix_vec_init(slong count);
void chebfix_vec_clear(chebfix_struct * vec, slong count);
void chebfix_zero(chebfix_t f);
void chebfix_swap(chebfix_t f, chebfix_t g);

/* An e with x < 2^e, at most one too large; clamped, so 0 and infinity give the extremes. */
slong chebfix_log2(const mag_t x);
/* The largest such e for the norms and errors of several polynomials. */
slong chebfix_log2_size(const chebfix_struct * f, slong count);
/* At least the sup norm of every function in f. */
void chebfix_bound(mag_t res, const chebfix_t f);

/* Each keeps prec bits of the largest coefficient, and returns 0 if f is not finite or too large.
 */
int chebfix_set_chebmodel(chebfix_t res, const arb_chebmodel_t f, slong prec);
int chebfix_set_arb(chebfix_t res, const arb_t c, slong prec);
/* The polynomial, exactly, without err. */
void chebfix_get_chebpoly(arb_chebpoly_t res, const chebfix_t f);

/* For guesses: res is near 2^e sum c[k] T_k, with err 0; res[k] is near 2^e times coefficient k. */
void chebfix_set_doubles(chebfix_t res, const double * c, slong len, slong e);
void chebfix_get_doubles(double * res, const chebfix_t f, slong e);
/* Replaces f by its constant coefficient, with err 0. */
void chebfix_keep_constant(chebfix_t f);

/* Below, `grid` is the exponent at which the result is rounded; outputs alias no input. */

void chebfix_mul_2exp(chebfix_t f, slong e);
void chebfix_round(chebfix_t res, const chebfix_t f, slong grid);
/* res += sign f and res += sign f g, for sign 1 or -1. */
void chebfix_add(chebfix_t res, const chebfix_t f, int sign, slong grid);
void chebfix_addmul(chebfix_t res, const chebfix_t f, const chebfix_t g, int sign, slong grid);
/* The exact product of the polynomials, without err; both have coefficients. */
void chebfix_mul_classical(chebfix_t res, const chebfix_t f, const chebfix_t g);
void chebfix_mul_kronecker(chebfix_t res, const chebfix_t f, const chebfix_t g);
/* The primitive of f's polynomial that has the constant coefficient of c's polynomial. */
void chebfix_primitive(chebfix_t res, const chebfix_t f, const chebfix_t c, slong grid);
/* f on the part from lo / whole to hi / whole of its interval, for 0 <= lo < hi <= whole, where
   whole has at most CHEBFIX_SHARE_BITS bits. It takes a time quadratic in the length. */
void chebfix_restrict(chebfix_t res, const chebfix_t f, slong lo, slong hi, slong whole,
                      slong grid);

/* Encloses the values on the part of t in [-1, 1]. */
void chebfix_evaluate(arb_t res, const chebfix_t f, const arb_t t, slong prec);
/* Lowers f's norm to near the true sup norm, at the price of a transform. */
void chebfix_tighten(chebfix_t f);

#endif
