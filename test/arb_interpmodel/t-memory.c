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

TEST(memory)
{
    for (slong i = 0; i < test_iterations(30); i++)
    {
        arb_interpmodel_ctx_t ctx;
        arb_interpmodel_t f, g, h;
        arb_t a, b;

        arb_interpmodel_ctx_init(ctx, (arb_interpmodel_basis) (i % 3), i / 3 % 12, PROBE_PREC);
        arb_interpmodel_init(f);
        arb_interpmodel_init(g);
        arb_interpmodel_init(h);
        arb_init(a);
        arb_init(b);
        arb_set_si(a, 3);
        arb_set_si(b, 7);

        arb_interpmodel_set_variable(f, a, b, ctx);
        arb_interpmodel_set(g, f);
        arb_interpmodel_swap(g, h);
        CHECK(probe_holds(g, "0", 3, 7, ctx) == 0);
        probe_holds(h, "x", 3, 7, ctx);
        CHECK(mag_get_d(h->err) < (ctx->degree > 0 ? 1e-60 : 2.1));
        arb_interpmodel_set_arb(h, a);
        CHECK(probe_holds(h, "3", 3, 7, ctx) == 0 && mag_is_zero(h->err));
        check_norms(ctx);

        arb_interpmodel_ctx_clear(ctx);
        arb_interpmodel_clear(f);
        arb_interpmodel_clear(g);
        arb_interpmodel_clear(h);
        arb_clear(a);
        arb_clear(b);
    }
}
