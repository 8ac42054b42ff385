#include "member.h"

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
        arb_chebmodel_clear(f);
        arb_chebmodel_clear(g);
        arb_chebmodel_clear(h);
        arb_clear(c);
    }
}
