/* See doc/proofs/models.rst, "remainders". */

#include "member.h"

TEST(norm)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        mag_t lower, upper, true_lower, true_upper;
        member f;

        member_init(&f, state, 12, 0);
        member_perturb(&f, state, 2);
        mag_init(lower);
        mag_init(upper);
        mag_init(true_lower);
        mag_init(true_upper);

        arb_chebmodel_norm_l1(upper, f.model);
        arb_chebpoly_norm_l1_lower(true_lower, f.truth);
        CHECK(mag_cmp(true_lower, upper) <= 0);
        CHECK(mag_is_inf(f.model->err_l1) || mag_get_d(upper) <= mag_get_d(true_lower) + 1.001);

        arb_chebmodel_norm_sup(lower, upper, f.model, 1.001);
        arb_chebpoly_norm_sup(true_lower, true_upper, f.truth, 1.001);
        CHECK(mag_cmp(true_lower, upper) <= 0 && mag_cmp(lower, true_upper) <= 0);
        CHECK(mag_get_d(upper) - mag_get_d(lower) <= 0.8);

        member_clear(&f);
        mag_clear(lower);
        mag_clear(upper);
        mag_clear(true_lower);
        mag_clear(true_upper);
    }
}
