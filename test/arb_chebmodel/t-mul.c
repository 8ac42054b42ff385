/* See doc/proofs/models.rst, "product". */

#include "member.h"

static double
sup_of(const arb_chebmodel_t f)
{
    mag_t lower, upper;

    mag_init(lower);
    mag_init(upper);
    arb_chebmodel_norm_sup(lower, upper, f, 1.01);
    const double res = mag_get_d(upper);

    mag_clear(lower);
    mag_clear(upper);
    return res;
}

/* An oscillating factor counts with its sup norm, which is far below its l1 norm. */
static void
check_oscillating(void)
{
    member f;

    member_init_formula(&f, "sin(300*x)", 64);
    member_perturb_by(&f, 0x1p-30, 0);
    arb_chebmodel_mul(f.model, f.model, f.model, 64);
    arb_chebpoly_mul(f.truth, f.truth, f.truth, MEMBER_PREC);
    check_holds(f.model, f.truth);
    check_within(f.model, f.model->err_sup, 2.2 * 0x1p-30);
    member_clear(&f);
}

TEST(mul)
{
    for (slong i = 0; i < test_iterations(2000); i++)
    {
        const slong len = i % 10 ? 8 : 60;
        arb_chebmodel_t h;
        member f, g;

        member_init(&f, state, len, 0);
        member_init(&g, state, len, 0);
        member_perturb(&f, state, test_randrange(state, 0, 8));
        member_perturb(&g, state, test_randrange(state, 0, 8));
        arb_chebmodel_init(h);
        const double limit = 2.5 * (sup_of(f.model) * mag_get_d(g.model->err_sup) +
                                    sup_of(g.model) * mag_get_d(f.model->err_sup));

        arb_chebmodel_mul(h, f.model, g.model, 100);
        arb_chebpoly_mul(g.truth, f.truth, g.truth, MEMBER_PREC);
        check_holds(h, g.truth);
        CHECK(mag_get_d(h->err_sup) <= limit + 1e-200);
        CHECK(mag_is_finite(h->err_l1) || mag_is_inf(f.model->err_l1) ||
              mag_is_inf(g.model->err_l1));
        arb_chebmodel_mul(i % 2 ? f.model : g.model, f.model, g.model, 100);
        check_equal(i % 2 ? f.model : g.model, h);

        member_clear(&f);
        member_clear(&g);
        arb_chebmodel_clear(h);
    }
    check_oscillating();
}
