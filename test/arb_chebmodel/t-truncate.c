/* See doc/proofs/models.rst, "remainders". */

#include <math.h>
#include "member.h"

static double
tail_of(const arb_chebpoly_t p, slong start)
{
    double sum = 0;

    for (slong k = start; k < p->length; k++)
        sum += fabs(arf_get_d(arb_midref(p->coeffs + k), ARF_RND_NEAR)) +
               mag_get_d(arb_radref(p->coeffs + k));
    return sum;
}

TEST(truncate)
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

        arb_chebmodel_sweep(h, f.model);
        check_holds(h, f.truth);
        check_within(h, tol, 1e-200);
        check_within(h, h->err_sup, 1.54 / 64);

        arb_chebmodel_truncate(h, f.model, len);
        check_holds(h, f.truth);
        CHECK(h->poly->length <= len);
        check_within(h, h->err_sup, 1.001 * tail_of(f.model->poly, len) + 1.54 / 64);

        mag_set_ui_2exp_si(tol, 1001, -10 - len);
        arb_chebmodel_chop(h, f.model, tol);
        check_holds(h, f.truth);
        CHECK(tail_of(f.model->poly, h->poly->length) <= mag_get_d(tol));
        CHECK(h->poly->length == 0 ||
              tail_of(f.model->poly, h->poly->length - 1) > 0.999 * mag_get_d(tol));
        arb_chebmodel_chop(f.model, f.model, tol);
        check_equal(f.model, h);

        member_clear(&f);
        arb_chebmodel_clear(h);
        mag_clear(tol);
    }
}
