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
        probe_pair p;

        probe_pair_init(&p, state, i);
        arb_interpmodel_mul(p.g, p.f, p.g, p.ctx);
        snprintf(p.text, sizeof p.text, "%s * %s", p.left, p.right);
        probe_holds(p.g, p.text, -1, 1, p.ctx);
        CHECK(mag_get_d(p.g->err) < 56);
        check_truncation(p.h, test_randrange(state, 1, p.ctx->degree), p.ctx);
        probe_pair_clear(&p);
    }
}
