#include "probe.h"

TEST(get_chebmodel)
{
    for (slong i = 0; i < test_iterations(30); i++)
    {
        char text[PROBE_TEXT_SIZE];
        arb_interpmodel_ctx_t ctx;
        arb_interpmodel_t f;
        arb_chebmodel_t g;

        arb_interpmodel_ctx_init(ctx, (arb_interpmodel_basis) (i % 3), test_randrange(state, 1, 9),
                                 PROBE_PREC);
        arb_interpmodel_init(f);
        arb_chebmodel_init(g);
        probe_draw(f, text, state, ctx);
        arb_interpmodel_get_chebmodel(g, f, ctx);
        probe_chebmodel(g, text, -1, 1);
        CHECK(mag_get_d(g->err_sup) <= 1.001 * mag_get_d(f->err));
        arb_interpmodel_ctx_clear(ctx);
        arb_interpmodel_clear(f);
        arb_chebmodel_clear(g);
    }
}
