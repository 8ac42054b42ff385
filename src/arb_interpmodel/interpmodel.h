/* What the files of this module share; see doc/proofs/interpolation.rst. */

#ifndef CHEBARB_INTERPMODEL_PRIVATE_H
#define CHEBARB_INTERPMODEL_PRIVATE_H

#include "arb_chebmodel/range.h"
#include "chebarb/arb_interpmodel.h"

/* The Newton basis goes on beyond the degree with the same nodes again. */
static inline arb_srcptr
interpmodel_node(const arb_interpmodel_ctx_t ctx, slong k)
{
    return ctx->nodes + k % (ctx->degree + 1);
}

/* Bounds the terms from start on, of a polynomial of up to twice the context's degree, plus 1. */
void interpmodel_bound(mag_t res, const arb_chebpoly_t coeffs, slong start,
                       const arb_interpmodel_ctx_t ctx);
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
/* The polynomial of G(centre + radius t), with no remainder yet. */
void interpmodel_basic_polynomial(arb_interpmodel_t res, interpmodel_basic * basic,
                                  const arb_interpmodel_ctx_t ctx);
/* Bounds its error on the domain, given its Chebyshev coefficients. */
void interpmodel_basic_remainder(mag_t res, interpmodel_basic * basic, const arb_chebpoly_t p,
                                 const arb_interpmodel_ctx_t ctx);

/* g(f) for order 0, and g'(f) for order 1. */
chebarb_status interpmodel_compose(arb_interpmodel_t res, const arb_expr_t g, int order,
                                   const arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx,
                                   const chebarb_job_t job);
/* Models of f and, unless slope is NULL, of its derivative in x. */
chebarb_status interpmodel_walk(arb_interpmodel_t value, arb_interpmodel_t slope,
                                const arb_expr_t f, const arb_t a, const arb_t b,
                                const arb_interpmodel_ctx_t ctx, const chebarb_job_t job);

#endif
