/* See doc/proofs/interpolation.rst, "sums and products". */

#include "arb_interpmodel/interpmodel.h"

/* Horner's rule over q, where (t - y_j) N_k = N_(k+1) + (y_k - y_j) N_k and the nodes repeat beyond
 * the degree. res starts as zeros. */
static void
newton_product(arb_ptr res, const arb_chebpoly_t p, const arb_chebpoly_t q,
               const arb_interpmodel_ctx_t ctx)
{
    arb_t gap;

    arb_init(gap);
    for (slong j = q->length - 1, len = 0; j >= 0; j--)
    {
        for (slong k = len - 1; k >= 0; k--)
        {
            arb_add(res + k + 1, res + k + 1, res + k, ctx->prec);
            arb_sub(gap, ctx->nodes + k % (ctx->degree + 1), ctx->nodes + j, ctx->prec);
            arb_mul(res + k, res + k, gap, ctx->prec);
        }
        _arb_vec_scalar_addmul(res, p->coeffs, p->length, q->coeffs + j, ctx->prec);
        len = p->length + q->length - 1 - j;
    }
    arb_clear(gap);
}

/* The whole product, for p no shorter than q, into a new polynomial. */
static void
full_product(arb_chebpoly_t res, const arb_chebpoly_t p, const arb_chebpoly_t q,
             const arb_interpmodel_ctx_t ctx)
{
    if (ctx->basis == ARB_INTERPMODEL_CHEBYSHEV || q->length == 0)
    {
        arb_chebpoly_mul(res, p, q, ctx->prec);
        return;
    }
    arb_chebpoly_fit_length(res, p->length + q->length - 1);
    if (ctx->basis == ARB_INTERPMODEL_NEWTON)
        newton_product(res->coeffs, p, q, ctx);
    else
        _arb_poly_mul(res->coeffs, p->coeffs, p->length, q->coeffs, q->length, ctx->prec);
    _arb_chebpoly_set_length(res, p->length + q->length - 1);
    _arb_chebpoly_normalise(res);
}

static void
add_cross_term(mag_t res, const arb_chebpoly_t p, const mag_t err, const arb_interpmodel_ctx_t ctx)
{
    mag_t size;

    if (mag_is_zero(err))
        return;
    mag_init(size);
    interpmodel_bound(size, p, ctx);
    mag_addmul(res, size, err);
    mag_clear(size);
}

void
arb_interpmodel_mul(arb_interpmodel_t res, const arb_interpmodel_t f, const arb_interpmodel_t g,
                    const arb_interpmodel_ctx_t ctx)
{
    arb_interpmodel_t h;

    arb_interpmodel_init(h);
    if (f->coeffs->length >= g->coeffs->length)
        full_product(h->coeffs, f->coeffs, g->coeffs, ctx);
    else
        full_product(h->coeffs, g->coeffs, f->coeffs, ctx);
    interpmodel_truncate(h, ctx);

    add_cross_term(h->err, f->coeffs, g->err, ctx);
    add_cross_term(h->err, g->coeffs, f->err, ctx);
    mag_addmul(h->err, f->err, g->err);
    arb_interpmodel_swap(res, h);
    arb_interpmodel_clear(h);
}
