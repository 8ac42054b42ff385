/* See doc/proofs/models.rst, "remainders". */

#include "member.h"

static void
check_errors(arb_chebmodel_t f)
{
    mag_t err;

    mag_init(err);
    arb_chebmodel_zero(f);
    CHECK(f->poly->length == 0 && mag_is_zero(f->err_sup) && mag_is_zero(f->err_l1));
    arb_chebmodel_add_error_sup(f, err);
    CHECK(mag_is_zero(f->err_l1));
    mag_one(err);
    arb_chebmodel_add_error_l1(f, err);
    CHECK(mag_equal(f->err_sup, err) && mag_equal(f->err_l1, err));
    arb_chebmodel_add_error_l1(f, f->err_l1);
    CHECK(mag_equal(f->err_sup, f->err_l1) && mag_cmp_2exp_si(f->err_l1, 1) >= 0);
    arb_chebmodel_add_error_sup(f, err);
    CHECK(mag_is_inf(f->err_l1) && mag_get_d(f->err_sup) >= 3 && mag_get_d(f->err_sup) < 3.001);
    mag_clear(err);
}

TEST(memory)
{
    for (slong i = 0; i < test_iterations(200); i++)
    {
        arb_chebmodel_t f, g, h;
        arb_t c;

        arb_chebmodel_init(f);
        arb_chebmodel_init(g);
        arb_chebmodel_init(h);
        arb_init(c);
        arb_chebmodel_randtest(f, state, 10, 100, 100);
        CHECK(mag_cmp(f->err_sup, f->err_l1) <= 0);
        arb_chebmodel_set(g, f);
        arb_chebmodel_swap(g, h);
        check_equal(h, f);
        CHECK(g->poly->length == 0 && mag_is_zero(g->err_l1));

        arb_randtest(c, state, 100, 10);
        arb_chebmodel_set_arb(h, c);
        arb_chebpoly_set_arb(g->poly, c);
        check_equal(h, g);
        arb_chebmodel_set_chebpoly(f, g->poly);
        check_equal(f, g);
        check_errors(f);
        arb_chebmodel_clear(f);
        arb_chebmodel_clear(g);
        arb_chebmodel_clear(h);
        arb_clear(c);
    }
}
