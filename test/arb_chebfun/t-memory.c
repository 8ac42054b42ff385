#include "support/chebfun.h"

TEST(memory)
{
    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        arb_chebfun_t f, g, h;
        test_truth t;

        arb_chebfun_init(f);
        arb_chebfun_init(g);
        arb_chebfun_init(h);
        test_truth_init(&t, state, test_randrange(state, 0, 8));
        CHECK(arb_chebfun_degree(f) == -1);

        test_chebfun_of(f, state, &t, test_randrange(state, 1, 9), 40, 0);
        test_chebfun_holds(f, state, &t);
        CHECK(arb_chebfun_degree(f) == FLINT_MAX(0, fmpq_poly_degree(t.p)));

        arb_chebfun_set(g, f);
        arb_chebfun_set(g, g);
        arb_chebfun_swap(g, h);
        CHECK(g->length == 0);
        test_chebfun_same(h, f);

        arb_chebfun_set_chebmodel(h, h->pieces, h->b, h->a);
        arb_chebfun_reset(g, f->a, f->b);
        arb_chebfun_reset(g, g->b, g->a);
        arb_chebmodel_set(arb_chebfun_append(g, f->breaks + f->length), f->pieces);
        test_chebfun_same(h, g);

        arb_chebfun_clear(f);
        arb_chebfun_clear(g);
        arb_chebfun_clear(h);
        test_truth_clear(&t);
    }
}
