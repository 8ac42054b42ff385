/* Chebyshev polynomials in double precision with a proved error; see doc/proofs/double.rst.
   The bounds hold in every rounding mode, with or without fused operations or flushed subnormals.
   A size above 2^400, or a NaN, gives an infinite error, and each operation may add 2^-500 to the
   error: callers scale their data to be of size near 1. */

#ifndef CHEBARB_CHEBD_INTERNAL_H
#define CHEBARB_CHEBD_INTERNAL_H

#include "base/job.h"
#include "chebd/rounding.h"

/* Holds each function within err of sum c[k] T_k in the sup norm. */
typedef struct
{
    double * c;
    slong length, alloc;
    double err;
} chebd_struct;

typedef chebd_struct chebd_t[1];

/* Tables and scratch space for transforms, grown on demand. Each thread needs its own. */
typedef struct
{
    struct chebd_tables * tables;
    int portable; /* use the plain kernels even where the processor has better; for tests */
    const chebarb_job_struct * job; /* if set, a matrix product is unbounded once time is up */
} chebd_ctx_struct;

typedef chebd_ctx_struct chebd_ctx_t[1];

void chebd_ctx_init(chebd_ctx_t ctx);
void chebd_ctx_clear(chebd_ctx_t ctx);

void chebd_init(chebd_t f);
void chebd_clear(chebd_t f);
chebd_struct * chebd_vec_init(slong count);
void chebd_vec_clear(chebd_struct * vec, slong count);
void chebd_set(chebd_t res, const chebd_t f);

static inline int
chebd_is_zero(const chebd_t f)
{
    return f->length == 0 && f->err == 0;
}

/* Sets the length; new coefficients are zero, and err is left alone. */
void chebd_resize(chebd_t f, slong len);

/* res holds 2^-unit times the polynomial with these coefficients; their radii are left out of its
   err unless asked for. */
void chebd_set_scaled(chebd_t res, arb_srcptr coeffs, slong len, const fmpz_t unit, int with_radii);
/* Adds 2^-unit err to f's error. */
void chebd_add_scaled_error(chebd_t f, const mag_t err, const fmpz_t unit);
/* The coefficients times 2^e, exactly; f's err is not included. */
void chebd_get_scaled(arb_ptr res, const chebd_t f, slong e);

/* The least size of a transform that is at least len. */
slong chebd_transform_size(slong len);

/* Moves to err the longest tail whose l1 norm is at most about tol. */
void chebd_chop(chebd_t f, double tol);
/* The primitive whose constant coefficient is c0. No aliasing. */
void chebd_primitive(chebd_t res, const chebd_t f, double c0);
/* res += sign a b, for matrices by rows of shapes rows by inner and inner by cols, and sign 1 or
   -1. Zero entries cost nothing; long operands are transformed once each. No aliasing. */
void chebd_mat_addmul(chebd_struct * res, const chebd_struct * a, const chebd_struct * b, int sign,
                      slong rows, slong inner, slong cols, chebd_ctx_t ctx);

/* Upper bound on the sup norm by the sum of the coefficients, err included. */
void chebd_norm(mag_t res, const chebd_t f);
/* Both bounds on the sup norm, err included; as arb_chebpoly_norm_sup. */
void chebd_norm_sup(mag_t lower, mag_t upper, const chebd_t f, double ratio, chebd_ctx_t ctx);

/* Approximate values at the n + 1 nodes cos(j pi / n), for n a power of two and any length of f,
   and the interpolant of such values, with err 0. For guesses only. */
void chebd_evaluate_nodes(double * values, const chebd_t f, slong n, chebd_ctx_t ctx);
void chebd_interpolate(chebd_t res, const double * values, slong n, chebd_ctx_t ctx);

#endif
