/* Models of a fixed degree on [-1, 1], built from basic functions by sums, products and
   composition: the interpolation models of Brisebarre and Joldes (2010), and Taylor models. */

#ifndef CHEBARB_ARB_INTERPMODEL_H
#define CHEBARB_ARB_INTERPMODEL_H

#include "chebarb/arb_chebmodel.h"

CHEBARB_BEGIN_DECLS

typedef enum
{
    ARB_INTERPMODEL_CHEBYSHEV, /* T_k(t) */
    ARB_INTERPMODEL_NEWTON,    /* (t - y_0) ... (t - y_(k-1)), for the roots y of T_(degree+1) */
    ARB_INTERPMODEL_TAYLOR     /* t^k */
} arb_interpmodel_basis;

/* What the models in one computation share. */
typedef struct
{
    arb_interpmodel_basis basis;
    slong degree, prec;
    arb_ptr nodes; /* y_0 to y_degree; all 0 for Taylor models */
    mag_ptr norms; /* bounds on the first degree + 2 basis polynomials */
} arb_interpmodel_ctx_struct;

typedef arb_interpmodel_ctx_struct arb_interpmodel_ctx_t[1];

void arb_interpmodel_ctx_init(arb_interpmodel_ctx_t ctx, arb_interpmodel_basis basis, slong degree,
                              slong prec);
void arb_interpmodel_ctx_clear(arb_interpmodel_ctx_t ctx);

/* Holds f if, for some p with coefficients in the balls, f - p is at most err in the sup norm. */
typedef struct
{
    arb_chebpoly_t coeffs; /* in the context's basis, which need not be Chebyshev's */
    mag_t err;
} arb_interpmodel_struct;

typedef arb_interpmodel_struct arb_interpmodel_t[1];

void arb_interpmodel_init(arb_interpmodel_t f);
void arb_interpmodel_clear(arb_interpmodel_t f);
void arb_interpmodel_swap(arb_interpmodel_t f, arb_interpmodel_t g);
void arb_interpmodel_set(arb_interpmodel_t res, const arb_interpmodel_t f);
void arb_interpmodel_set_arb(arb_interpmodel_t res, const arb_t c);
/* The variable x of [a, b], as a function of t. */
void arb_interpmodel_set_variable(arb_interpmodel_t res, const arb_t a, const arb_t b,
                                  const arb_interpmodel_ctx_t ctx);
void arb_interpmodel_get_chebmodel(arb_chebmodel_t res, const arb_interpmodel_t f,
                                   const arb_interpmodel_ctx_t ctx);

/* For people: the coefficients in the context's basis, and the remainder. */
char * arb_interpmodel_get_str(const arb_interpmodel_t f, slong digits);
void arb_interpmodel_fprintd(FILE * file, const arb_interpmodel_t f, slong digits);
void arb_interpmodel_printd(const arb_interpmodel_t f, slong digits);

void arb_interpmodel_neg(arb_interpmodel_t res, const arb_interpmodel_t f);
void arb_interpmodel_add(arb_interpmodel_t res, const arb_interpmodel_t f,
                         const arb_interpmodel_t g, const arb_interpmodel_ctx_t ctx);
void arb_interpmodel_sub(arb_interpmodel_t res, const arb_interpmodel_t f,
                         const arb_interpmodel_t g, const arb_interpmodel_ctx_t ctx);
void arb_interpmodel_mul(arb_interpmodel_t res, const arb_interpmodel_t f,
                         const arb_interpmodel_t g, const arb_interpmodel_ctx_t ctx);

/* On failure these two leave res alone. */

/* g(f), where the whole of g is one basic function. */
chebarb_status arb_interpmodel_compose(arb_interpmodel_t res, chebarb_reason_t why,
                                       const arb_expr_t g, const arb_interpmodel_t f,
                                       const arb_interpmodel_ctx_t ctx);
/* f on [a, b], mapped to [-1, 1], one operation at a time. */
chebarb_status arb_interpmodel_set_expr(arb_interpmodel_t res, chebarb_reason_t why,
                                        const arb_expr_t f, const arb_t a, const arb_t b,
                                        const arb_interpmodel_ctx_t ctx);

CHEBARB_END_DECLS

#endif
