/* See doc/proofs/interpolation.rst, "sums and products". */

#include "probe.h"

/* The part of x^(n+k) that is dropped is bounded closely. */
static void
check_truncation(arb_interpmodel_t f, slong k, const arb_interpmodel_ctx_t ctx)
{
    arb_interpmodel_t g;
    char text[PROBE_TEXT_SIZE];

    arb_interpmodel_init(g);
    snprintf(text, sizeof text, "x^%ld", (long) ctx->degree);
    CHECK(probe_model(f, NULL, text, -1, 1, ctx) == CHEBARB_SUCCESS);
    snprintf(text, sizeof text, "x^%ld", (long) k);
    CHECK(probe_model(g, NULL, text, -1, 1, ctx) == CHEBARB_SUCCESS);
    arb_interpmodel_mul(f, f, g, ctx);
    snprintf(text, sizeof text, "x^%ld", (long) (ctx->degree + k));
    CHECK(mag_get_d(f->err) <= 1.05 * probe_holds(f, text, -1, 1, ctx));
    arb_interpmodel_clear(g);
}

TEST(mul)
{
    for (slong i = 0; i < test_iterations(150); i++)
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

        arb_interpmodel_mul(g, f, g, ctx);
        snprintf(text, sizeof text, "%s * %s", left, right);
        probe_holds(g, text, -1, 1, ctx);
        CHECK(mag_get_d(g->err) < 56);
        check_truncation(h, test_randrange(state, 1, ctx->degree), ctx);

        arb_interpmodel_ctx_clear(ctx);
        arb_interpmodel_clear(f);
        arb_interpmodel_clear(g);
        arb_interpmodel_clear(h);
    }
}
