#include "arb_interpmodel/interpmodel.h"

/* Horner's rule on Chebyshev coefficients. */
static void
from_newton(arb_chebmodel_t res, const arb_chebpoly_t coeffs, const arb_interpmodel_ctx_t ctx)
{
    arb_chebpoly_t factor;

    arb_chebpoly_init(factor);
    arb_chebpoly_set_coeff_si(factor, 1, 1);
    for (slong k = coeffs->length - 1; k >= 0; k--)
    {
        arb_neg(factor->coeffs, ctx->nodes + k);
        arb_chebpoly_mul_classical(res->poly, res->poly, factor, ctx->prec);
        arb_chebmodel_add_arb(res, res, coeffs->coeffs + k, ctx->prec);
    }
    arb_chebpoly_clear(factor);
}

void
interpmodel_to_chebyshev(arb_chebmodel_t res, const arb_chebpoly_t coeffs,
                         const arb_interpmodel_ctx_t ctx)
{
    arb_chebmodel_zero(res);
    if (ctx->basis == ARB_INTERPMODEL_CHEBYSHEV)
        arb_chebpoly_set(res->poly, coeffs);
    else
        from_newton(res, coeffs, ctx);
}

void
arb_interpmodel_get_chebmodel(arb_chebmodel_t res, const arb_interpmodel_t f,
                              const arb_interpmodel_ctx_t ctx)
{
    interpmodel_to_chebyshev(res, f->coeffs, ctx);
    arb_chebmodel_add_error_sup(res, f->err);
}
