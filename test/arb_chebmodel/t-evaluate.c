/* See doc/proofs/models.rst, "remainders". */

#include "member.h"

TEST(evaluate)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        arb_t t, value, truth;
        member f;

        member_init(&f, state, 12, 1);
        member_perturb(&f, state, 20);
        arb_init(t);
        arb_init(value);
        arb_init(truth);
        arb_set_d(t, (double) test_randrange(state, -8, 8) / 8);
        arb_chebpoly_evaluate(truth, f.truth, t, MEMBER_PREC);
        arb_chebmodel_evaluate(value, f.model, t, 64);
        CHECK(arb_contains(value, truth) && mag_get_d(arb_radref(value)) < 1.55 * 0x1p-20);

        /* Only the part of a ball that lies in the domain counts. */
        arb_one(t);
        arb_chebpoly_evaluate(truth, f.truth, t, MEMBER_PREC);
        arb_set_si(t, 3);
        arb_chebmodel_evaluate(value, f.model, t, 64);
        CHECK(!arb_is_finite(value));
        mag_set_ui(arb_radref(t), 2);
        arb_chebmodel_evaluate(t, f.model, t, 64);
        CHECK(arb_contains(t, truth) && mag_get_d(arb_radref(t)) < 0x1p-18);

        member_clear(&f);
        arb_clear(t);
        arb_clear(value);
        arb_clear(truth);
    }
}
