/* See doc/proofs/models.rst, "linear operations". */

#include "member.h"

TEST(sub)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        arb_chebmodel_t h;
        member f, g;

        member_init(&f, state, 10, 0);
        member_init(&g, state, 10, 0);
        member_perturb(&f, state, 10);
        member_perturb(&g, state, 10);
        arb_chebmodel_init(h);

        arb_chebmodel_sub(h, f.model, g.model, 64);
        arb_chebpoly_sub(g.truth, f.truth, g.truth, MEMBER_PREC);
        check_holds(h, g.truth);
        check_within(h, h->err_sup, 3.08 * 0x1p-10);
        arb_chebmodel_sub(g.model, f.model, g.model, 64);
        check_equal(g.model, h);

        member_clear(&f);
        member_clear(&g);
        arb_chebmodel_clear(h);
    }
}
