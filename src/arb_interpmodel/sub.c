/* See doc/proofs/interpolation.rst, "sums and products". */

#include "arb_interpmodel/interpmodel.h"

void
arb_interpmodel_sub(arb_interpmodel_t res, const arb_interpmodel_t f, const arb_interpmodel_t g,
                    const arb_interpmodel_ctx_t ctx)
{
    arb_chebpoly_sub(res->coeffs, f->coeffs, g->coeffs, ctx->prec);
    mag_add(res->err, f->err, g->err);
}
