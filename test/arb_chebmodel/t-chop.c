/* See doc/proofs/models.rst, "remainders". */

#include "member.h"

TEST(chop)
{
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        const slong len = test_randrange(state, 0, 12);
        arb_chebmodel_t h;
        member f;
        mag_t tol;

        member_init(&f, state, 12, 1);
        member_perturb(&f, state, 6);
        arb_chebmodel_init(h);
        mag_init(tol);
        mag_set_ui_2exp_si(tol, 1001, -10 - len);
        arb_chebmodel_chop(h, f.model, tol);
        check_holds(h, f.truth);
        CHECK(tail_of(f.model->poly, h->poly->length) <= mag_get_d(tol));
        CHECK(h->poly->length == 0 ||
              tail_of(f.model->poly, h->poly->length - 1) > 0.999 * mag_get_d(tol));
        arb_chebmodel_chop(f.model, f.model, tol);
        check_equal(f.model, h);
        mag_clear(tol);
        arb_chebmodel_clear(h);
        member_clear(&f);
    }
}
