/* What other modules may use of arb_chebmodel, beyond its public header. */

#ifndef CHEBARB_CHEBMODEL_INTERNAL_H
#define CHEBARB_CHEBMODEL_INTERNAL_H

#include "arb_chebpoly/internal.h"
#include "base/bits.h"
#include "base/job.h"
#include "chebarb/arb_chebmodel.h"

#define CHEBMODEL_GUARD_BITS WORD(32)

/* An upper bound on the sup norm. */
void chebmodel_sup(mag_t res, const arb_chebmodel_t f);
/* The l1 norm of the coefficients from start on. */
void chebmodel_tail(mag_t res, const arb_chebpoly_t p, slong start);

static inline int
chebmodel_is_finite(const arb_chebmodel_t f)
{
    return arb_chebpoly_is_finite(f->poly) && mag_is_finite(f->err_sup);
}

/* A model in stored text, without a header: its polynomial, then its sup and l1 remainders. */
void _arb_chebmodel_dump(chebarb_text_t text, const arb_chebmodel_t f);
void _arb_chebmodel_load(arb_chebmodel_t res, chebarb_loader_t in);

/* Ranges, to any accuracy */

/* A ball rounds its radius up, and so cannot hold [1e-30, 1] without holding 0. */
typedef struct
{
    arf_t lo, hi;
} chebmodel_interval_struct;

typedef chebmodel_interval_struct chebmodel_interval_t[1];

void chebmodel_interval_init(chebmodel_interval_t x);
void chebmodel_interval_clear(chebmodel_interval_t x);
void chebmodel_interval_widen(chebmodel_interval_t res, const chebmodel_interval_t x,
                              const mag_t margin, slong prec);
void chebmodel_interval_width(mag_t res, const chebmodel_interval_t x);

/* Encloses the values of p, which is finite, overshooting by about tol at most, or by p's radii.
   The result never exceeds the bound by the sum of the coefficients, rounded to prec bits. */
void chebmodel_range(chebmodel_interval_t res, const arb_chebpoly_t p, const mag_t tol, slong prec);

/* Steps through ever finer tolerances for p's range, starting from an infinite one. Returns 0 and
   leaves tol alone when prec allows no finer. */
int chebmodel_next_tolerance(mag_t tol, const arb_chebpoly_t p, slong prec);

/* Returns 1 if every function in f is proved nonnegative, -1 if nonpositive, and otherwise 0.
   Sets gap to a lower bound, within a few per cent if prec allows, on their distance from 0. */
int chebmodel_sign(mag_t gap, const arb_chebmodel_t f, slong prec);

/* Models from values at the nodes cos(j pi / n) */

/* f is holomorphic and at most `bound` on the filled Bernstein ellipse of radius 1 + excess. */
typedef struct
{
    mag_t excess, bound;
} ellipse_struct;

typedef ellipse_struct ellipse_t[1];

/* Bounds the sum of the Chebyshev coefficients beyond degree n. */
void chebmodel_ellipse_tail(mag_t res, const ellipse_t e, slong n);

/* Each of the n + 1 values is at most `size`, with a radius of at most `noise`. */
typedef struct
{
    arb_srcptr values;
    slong n, prec;
    mag_srcptr size, noise;
} chebmodel_nodes;

/* Each sets a model of the function, which e bounds, with an error of about tol beyond what it
   cannot avoid. The second has a degree of at most m < s->n, and keeps the remainder close to the
   values' radii if m is far less. */
void chebmodel_interpolate(arb_chebmodel_t res, const chebmodel_nodes * s, const ellipse_t e,
                           const mag_t tol);
void chebmodel_fit(arb_chebmodel_t res, const chebmodel_nodes * s, slong m, const ellipse_t e,
                   const mag_t tol);

#endif
