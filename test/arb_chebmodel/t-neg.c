/* See doc/proofs/models.rst, "linear operations". */

#include "member.h"

TEST(neg)
{
    for (slong i = 0; i < test_iterations(200); i++)
    {
        member f;

        member_init(&f, state, 10, 0);
        member_perturb(&f, state, 10);
        arb_chebmodel_neg(f.model, f.model);
        arb_chebpoly_neg(f.truth, f.truth);
        check_holds(f.model, f.truth);
        check_within(f.model, f.model->err_sup, 1.54 * 0x1p-10);
        member_clear(&f);
    }
}
