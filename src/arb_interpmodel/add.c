/* See doc/proofs/interpolation.rst, "sums and products". */

#include "arb_interpmodel/interpmodel.h"

void
arb_interpmodel_add(arb_interpmodel_t res, const arb_interpmodel_t f, const arb_interpmodel_t g,
                    const arb_interpmodel_ctx_t ctx)
{
    arb_chebpoly_add(res->coeffs, f->coeffs, g->coeffs, ctx->prec);
    mag_add(res->err, f->err, g->err);
}

void
interpmodel_add_arb(arb_interpmodel_t f, const arb_t c, slong prec)
{
    if (f->coeffs->length == 0)
        arb_chebpoly_set_arb(f->coeffs, c);
    else
        arb_add(f->coeffs->coeffs, f->coeffs->coeffs, c, prec);
    _arb_chebpoly_normalise(f->coeffs);
}
