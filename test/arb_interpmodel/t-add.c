/* See doc/proofs/interpolation.rst, "sums and products". */

#include "probe.h"

TEST(add)
{
    for (slong i = 0; i < test_iterations(60); i++)
    {
        char left[PROBE_TEXT_SIZE], right[PROBE_TEXT_SIZE], text[3 * PROBE_TEXT_SIZE];
        arb_interpmodel_ctx_t ctx;
        arb_interpmodel_t f, g, h;

        arb_interpmodel_ctx_init(ctx, (arb_interpmodel_basis) (i % 3), test_randrange(state, 1, 9),
                                 PROBE_PREC);
        arb_interpmodel_init(f);
        arb_interpmodel_init(g);
        arb_interpmodel_init(h);
        probe_draw(f, left, state, ctx);
        probe_draw(g, right, state, ctx);

        arb_interpmodel_add(h, f, g, ctx);
        snprintf(text, sizeof text, "%s + %s", left, right);
        probe_holds(h, text, -1, 1, ctx);
        CHECK(mag_get_d(h->err) < 6.01);

        arb_interpmodel_ctx_clear(ctx);
        arb_interpmodel_clear(f);
        arb_interpmodel_clear(g);
        arb_interpmodel_clear(h);
    }
}
