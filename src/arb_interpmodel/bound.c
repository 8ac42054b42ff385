/* See doc/proofs/interpolation.rst, "bases". */

#include "arb_interpmodel/interpmodel.h"

void
interpmodel_bound(mag_t res, const arb_chebpoly_t coeffs, slong start,
                  const arb_interpmodel_ctx_t ctx)
{
    const slong count = ctx->degree + 1;
    mag_t term;

    mag_init(term);
    mag_zero(res);
    for (slong k = coeffs->length - 1; k >= start; k--)
    {
        arb_get_mag(term, coeffs->coeffs + k);
        if (k >= count)
            mag_mul(term, term, ctx->norms + count);
        mag_addmul(res, term, ctx->norms + k % count);
    }
    mag_clear(term);
}

void
interpmodel_truncate(arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx)
{
    mag_t tail;

    mag_init(tail);
    interpmodel_bound(tail, f->coeffs, ctx->degree + 1, ctx);
    mag_add(f->err, f->err, tail);
    arb_chebpoly_truncate(f->coeffs, ctx->degree + 1);
    mag_clear(tail);
}

void
interpmodel_sweep(arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx)
{
    for (slong k = 0; k < f->coeffs->length; k++)
    {
        mag_addmul(f->err, arb_radref(f->coeffs->coeffs + k), ctx->norms + k);
        mag_zero(arb_radref(f->coeffs->coeffs + k));
    }
    _arb_chebpoly_normalise(f->coeffs);
}
