/* See doc/proofs/models.rst, "remainders". */

#include "member.h"

TEST(sweep)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        arb_chebmodel_t h;
        member f;
        mag_t zero;

        member_init(&f, state, 12, 1);
        member_perturb(&f, state, 6);
        arb_chebmodel_init(h);
        mag_init(zero);
        arb_chebmodel_sweep(h, f.model);
        check_holds(h, f.truth);
        check_within(h, zero, 1e-200);
        check_within(h, h->err_sup, 1.54 / 64);
        mag_clear(zero);
        arb_chebmodel_clear(h);
        member_clear(&f);
    }
}
