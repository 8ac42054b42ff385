/* See doc/proofs/models.rst, "integral". */

#include "member.h"

TEST(integral)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        member f;

        member_init(&f, state, 12, 0);
        member_perturb(&f, state, 10);
        if (i % 2)
            arb_chebmodel_sweep(f.model, f.model);
        if (i % 3 == 0)
            mag_inf(f.model->err_l1);

        arb_chebmodel_integral(f.model, f.model, 64);
        arb_chebpoly_integral(f.truth, f.truth, MEMBER_PREC);
        check_holds(f.model, f.truth);
        check_within(f.model, f.model->err_sup, 3.08 * 0x1p-10);
        check_within(f.model, f.model->err_l1, 3.52 * 0x1p-10);

        member_clear(&f);
    }
}
