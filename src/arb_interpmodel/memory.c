#include "arb_interpmodel/interpmodel.h"

void
arb_interpmodel_init(arb_interpmodel_t f)
{
    arb_chebpoly_init(f->coeffs);
    mag_init(f->err);
}

void
arb_interpmodel_clear(arb_interpmodel_t f)
{
    arb_chebpoly_clear(f->coeffs);
    mag_clear(f->err);
}

void
arb_interpmodel_swap(arb_interpmodel_t f, arb_interpmodel_t g)
{
    arb_chebpoly_swap(f->coeffs, g->coeffs);
    mag_swap(f->err, g->err);
}

void
arb_interpmodel_set(arb_interpmodel_t res, const arb_interpmodel_t f)
{
    arb_chebpoly_set(res->coeffs, f->coeffs);
    mag_set(res->err, f->err);
}

void
arb_interpmodel_set_arb(arb_interpmodel_t res, const arb_t c)
{
    arb_chebpoly_set_arb(res->coeffs, c);
    mag_zero(res->err);
}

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
