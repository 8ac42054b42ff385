#include <math.h>
#include "arb_interpmodel/interpmodel.h"

static void
chebyshev_roots(arb_ptr res, slong count, slong prec)
{
    arb_ptr all = _arb_vec_init(2 * count + 1);

    arb_chebpoly_nodes(all, 2 * count, prec);
    for (slong i = 0; i < count; i++)
        arb_swap(res + i, all + 2 * i + 1);
    _arb_vec_clear(all, 2 * count + 1);
}

/* Each next node has the largest product of distances to the earlier ones, which keeps the basis
   polynomials near their least possible size. Any order would be correct. */
static void
leja_order(arb_ptr nodes, slong count)
{
    double * score = flint_calloc(count, sizeof *score);

    for (slong k = 1; k < count; k++)
    {
        const double last = arf_get_d(arb_midref(nodes + k - 1), ARF_RND_NEAR);
        slong best = k;

        for (slong i = k; i < count; i++)
        {
            score[i] += log(fabs(arf_get_d(arb_midref(nodes + i), ARF_RND_NEAR) - last));
            if (score[i] > score[best])
                best = i;
        }
        arb_swap(nodes + k, nodes + best);
        score[best] = score[k];
    }
    flint_free(score);
}

/* See doc/proofs/interpolation.rst, "bases". */
static void
newton_norms(arb_interpmodel_ctx_t ctx)
{
    arb_chebmodel_t product, factor;

    arb_chebmodel_init(product);
    arb_chebmodel_init(factor);
    arb_chebpoly_one(product->poly);
    arb_chebpoly_set_coeff_si(factor->poly, 1, 1);
    for (slong k = 0; k < ctx->degree; k++)
    {
        arb_neg(factor->poly->coeffs, ctx->nodes + k);
        arb_chebpoly_mul_classical(product->poly, product->poly, factor->poly, ctx->prec);
        chebmodel_sup(ctx->norms + k + 1, product);
    }
    mag_set_ui_2exp_si(ctx->norms + ctx->degree + 1, 1, -ctx->degree);
    arb_chebmodel_clear(product);
    arb_chebmodel_clear(factor);
}

void
arb_interpmodel_ctx_init(arb_interpmodel_ctx_t ctx, arb_interpmodel_basis basis, slong degree,
                         slong prec)
{
    const slong count = FLINT_MAX(degree, 0) + 1;

    *ctx = (arb_interpmodel_ctx_struct){basis, count - 1, prec, _arb_vec_init(count),
                                        _mag_vec_init(count + 1)};
    for (slong k = 0; k <= count; k++)
        mag_one(ctx->norms + k);
    if (basis != ARB_INTERPMODEL_TAYLOR)
        chebyshev_roots(ctx->nodes, count, prec);
    if (basis == ARB_INTERPMODEL_NEWTON)
    {
        leja_order(ctx->nodes, count);
        newton_norms(ctx);
    }
}

void
arb_interpmodel_ctx_clear(arb_interpmodel_ctx_t ctx)
{
    _arb_vec_clear(ctx->nodes, ctx->degree + 1);
    _mag_vec_clear(ctx->norms, ctx->degree + 2);
}
