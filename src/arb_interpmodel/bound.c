/* See doc/proofs/interpolation.rst, "bases". */

#include "arb_interpmodel/interpmodel.h"

void
interpmodel_bound(mag_t res, const arb_chebpoly_t coeffs, const arb_interpmodel_ctx_t ctx)
{
    arb_chebmodel_t converted;

    if (ctx->basis != ARB_INTERPMODEL_NEWTON)
    {
        arb_chebpoly_norm_l1(res, coeffs);
        return;
    }

    /* A bound needs few bits beyond the two for each degree that the conversion may lose. */
    arb_interpmodel_ctx_struct coarse = *ctx;

    coarse.prec = FLINT_MIN(ctx->prec, 2 * coeffs->length + CHEBMODEL_GUARD_BITS);
    arb_chebmodel_init(converted);
    interpmodel_to_chebyshev(converted, coeffs, &coarse);
    chebmodel_sup(res, converted);
    arb_chebmodel_clear(converted);
}

void
interpmodel_truncate(arb_interpmodel_t f, const arb_interpmodel_ctx_t ctx)
{
    const slong count = ctx->degree + 1;

    if (f->coeffs->length <= count)
        return;

    const arb_chebpoly_struct high = {f->coeffs->coeffs + count, f->coeffs->length - count, 0};
    mag_t tail;

    mag_init(tail);
    interpmodel_bound(tail, &high, ctx);
    mag_addmul(f->err, tail, ctx->norms + count);
    arb_chebpoly_truncate(f->coeffs, count);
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
