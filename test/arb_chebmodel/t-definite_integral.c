/* See doc/proofs/models.rst, "integral". */

#include "member.h"

TEST(definite_integral)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        arb_t value, truth;
        member f;

        member_init(&f, state, 12, 0);
        member_perturb(&f, state, 10);
        if (i % 2)
            arb_chebmodel_sweep(f.model, f.model);
        if (i % 3 == 0)
            mag_inf(f.model->err_l1);
        arb_init(value);
        arb_init(truth);

        arb_chebmodel_definite_integral(value, f.model, 64);
        arb_chebpoly_definite_integral(truth, f.truth, MEMBER_PREC);
        CHECK(arb_contains(value, truth) && mag_get_d(arb_radref(value)) < 3.08 * 0x1p-10);

        member_clear(&f);
        arb_clear(value);
        arb_clear(truth);
    }
}
