/* See doc/proofs/interpolation.rst, "sums and products". */

#include "probe.h"

TEST(neg)
{
    for (slong i = 0; i < test_iterations(60); i++)
    {
        probe_pair p;

        probe_pair_init(&p, state, i);
        arb_interpmodel_sub(p.h, p.f, p.g, p.ctx);
        arb_interpmodel_neg(p.g, p.h);
        snprintf(p.text, sizeof p.text, "%s - %s", p.right, p.left);
        probe_holds(p.g, p.text, -1, 1, p.ctx);
        CHECK(mag_equal(p.g->err, p.h->err));
        probe_pair_clear(&p);
    }
}
