/* See doc/proofs/interpolation.rst, "sums and products". */

#include "probe.h"

TEST(add)
{
    for (slong i = 0; i < test_iterations(60); i++)
    {
        probe_pair p;

        probe_pair_init(&p, state, i);
        arb_interpmodel_add(p.h, p.f, p.g, p.ctx);
        snprintf(p.text, sizeof p.text, "%s + %s", p.left, p.right);
        probe_holds(p.h, p.text, -1, 1, p.ctx);
        CHECK(mag_get_d(p.h->err) < 6.01);
        probe_pair_clear(&p);
    }
}
