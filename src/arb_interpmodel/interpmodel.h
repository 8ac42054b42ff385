/* What the files of this module share; see doc/proofs/interpolation.rst. */

#ifndef CHEBARB_INTERPMODEL_PRIVATE_H
#define CHEBARB_INTERPMODEL_PRIVATE_H

#include "arb_chebmodel/internal.h"
#include "chebarb/arb_interpmodel.h"

/* Each takes a polynomial of at most the context's degree. */
void interpmodel_to_chebyshev(arb_chebmodel_t res, const arb_chebpoly_t coeffs,
                              const arb_interpmodel_ctx_t ctx);
void interpmodel_bound(mag_t res, const arb_chebpoly_t coeffs, const arb_interpmodel_ctx_t ctx);
/* Each moves a part of f to its remainder: the terms beyond the degree, or the radii. */
void interpmodel_truncate(arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx);
void interpmodel_sweep(arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx);
void interpmodel_add_arb(arb_interpmodel_t f, const arb_t c, slong prec);

/* A basic function G, which is g or its derivative, on an interval within radius of centre. */
typedef struct
{
    const arb_expr_struct * g;
    int order;
    arb_expr_plan_t plan;
    chebmodel_interval_t domain;
    arb_t centre, radius;
} interpmodel_basic;

void interpmodel_basic_value(arb_t res, interpmodel_basic * basic, const arb_t x);
/* The first len Taylor coefficients at every point of x. */
void interpmodel_basic_series(arb_poly_t res, interpmodel_basic * basic, const arb_t x, slong len,
                              slong prec);
/* Bounds one Taylor coefficient over the domain, and returns whether another, of no lower index,
   keeps its sign there. The bound is finite only if G is smooth there. */
int interpmodel_basic_survey(mag_t res, interpmodel_basic * basic, slong size_index,
                             slong sign_index, slong prec);
/* The polynomial of G(centre + radius t), with no remainder yet. */
void interpmodel_basic_polynomial(arb_interpmodel_t res, interpmodel_basic * basic,
                                  const arb_interpmodel_ctx_t ctx);
/* Bounds its error on the domain, given its Chebyshev coefficients. */
void interpmodel_basic_remainder(mag_t res, interpmodel_basic * basic, const arb_chebpoly_t p,
                                 const arb_interpmodel_ctx_t ctx);

/* g(f) for order 0, and g'(f) for order 1. Unless `range` is NULL, f has no remainder and the
   result need hold only for those of its polynomials whose values lie in the range. */
chebarb_status interpmodel_compose(arb_interpmodel_t res, const arb_expr_t g, int order,
                                   const arb_interpmodel_t f, const chebmodel_interval_t range,
                                   const arb_interpmodel_ctx_t ctx, const chebarb_job_t job);
/* Models of f and, unless slope is NULL, of its derivative in x. */
chebarb_status interpmodel_walk(arb_interpmodel_t value, arb_interpmodel_t slope,
                                const arb_expr_t f, const arb_t a, const arb_t b,
                                const arb_interpmodel_ctx_t ctx, const chebarb_job_t job);

#endif
