/* See doc/proofs/models.rst, "remainders". */

#include "member.h"

TEST(truncate)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        const slong len = test_randrange(state, 0, 12);
        arb_chebmodel_t h;
        member f;

        member_init(&f, state, 12, 1);
        member_perturb(&f, state, 6);
        arb_chebmodel_init(h);
        arb_chebmodel_truncate(h, f.model, len);
        check_holds(h, f.truth);
        CHECK(h->poly->length <= len);
        check_within(h, h->err_sup, 1.001 * tail_of(f.model->poly, len) + 1.54 / 64);
        arb_chebmodel_clear(h);
        member_clear(&f);
    }
}
