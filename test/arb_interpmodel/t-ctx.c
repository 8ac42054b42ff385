/* See doc/proofs/interpolation.rst, "bases". */

#include "probe.h"

/* Each basis polynomial's norm is bounded, and closely. */
static void
check_norms(const arb_interpmodel_ctx_t ctx)
{
    arb_interpmodel_t f;

    arb_interpmodel_init(f);
    for (slong k = 0; k <= ctx->degree; k++)
    {
        arb_chebpoly_zero(f->coeffs);
        arb_chebpoly_set_coeff_si(f->coeffs, k, 1);
        mag_set(f->err, ctx->norms + k);
        CHECK(mag_get_d(f->err) <= 1.1 * probe_holds(f, "0", -1, 1, ctx));
    }
    arb_interpmodel_clear(f);
}

TEST(ctx)
{
    for (slong i = 0; i < 36; i++)
    {
        arb_interpmodel_ctx_t ctx;

        arb_interpmodel_ctx_init(ctx, (arb_interpmodel_basis) (i % 3), i / 3, PROBE_PREC);
        check_norms(ctx);
        arb_interpmodel_ctx_clear(ctx);
    }
}
