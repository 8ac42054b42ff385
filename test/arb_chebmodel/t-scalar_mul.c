/* See doc/proofs/models.rst, "linear operations". */

#include "member.h"

TEST(scalar_mul)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        member f;
        arb_t c;

        member_init(&f, state, 10, 0);
        member_perturb(&f, state, 10);
        arb_init(c);
        arb_set_si(c, test_randrange(state, -8, 8));
        arb_chebmodel_scalar_mul(f.model, f.model, c, 64);
        arb_chebpoly_scalar_mul(f.truth, f.truth, c, MEMBER_PREC);
        check_holds(f.model, f.truth);

        arb_chebmodel_scalar_mul_2exp_si(f.model, f.model, 3);
        arb_chebpoly_scalar_mul_2exp_si(f.truth, f.truth, 3);
        check_holds(f.model, f.truth);
        check_within(f.model, f.model->err_sup, 64 * 1.54 * 0x1p-10);
        arb_clear(c);
        member_clear(&f);
    }
}
