#include "probe.h"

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

        arb_interpmodel_ctx_clear(ctx);
        arb_interpmodel_clear(f);
        arb_interpmodel_clear(g);
        arb_interpmodel_clear(h);
        arb_clear(a);
        arb_clear(b);
    }
}
