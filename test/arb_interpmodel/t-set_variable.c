#include "probe.h"

TEST(set_variable)
{
    for (slong i = 0; i < test_iterations(30); i++)
    {
        const slong left = test_randrange(state, -9, 9), right = left + test_randrange(state, 1, 9);
        arb_interpmodel_ctx_t ctx;
        arb_interpmodel_t f;
        arb_ptr ends = _arb_vec_init(2);

        arb_interpmodel_ctx_init(ctx, (arb_interpmodel_basis) (i % 3), i / 3 % 4, PROBE_PREC);
        arb_interpmodel_init(f);
        arb_set_si(ends, left);
        arb_set_si(ends + 1, right);
        arb_interpmodel_set_variable(f, ends, ends + 1, ctx);
        probe_holds(f, "x", (double) left, (double) right, ctx);
        CHECK(mag_get_d(f->err) < (ctx->degree > 0 ? 1e-60 : 0.525 * (double) (right - left)));
        arb_interpmodel_ctx_clear(ctx);
        arb_interpmodel_clear(f);
        _arb_vec_clear(ends, 2);
    }
}
