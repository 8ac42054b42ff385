#include "arb_interpmodel/interpmodel.h"

void
arb_interpmodel_set_variable(arb_interpmodel_t res, const arb_t a, const arb_t b,
                             const arb_interpmodel_ctx_t ctx)
{
    arb_t constant, slope;

    arb_init(constant);
    arb_init(slope);
    arb_add(constant, b, a, ctx->prec);
    arb_sub(slope, b, a, ctx->prec);
    if (ctx->basis == ARB_INTERPMODEL_NEWTON)
        arb_addmul(constant, slope, ctx->nodes, ctx->prec);
    arb_interpmodel_set_arb(res, constant);
    arb_chebpoly_set_coeff_arb(res->coeffs, 1, slope);
    arb_chebpoly_scalar_mul_2exp_si(res->coeffs, res->coeffs, -1);
    interpmodel_truncate(res, ctx);
    arb_clear(constant);
    arb_clear(slope);
}
