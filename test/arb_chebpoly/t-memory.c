#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    arb_chebpoly_t g;

    arb_chebpoly_init(g);
    draw_f(w, state, test_randrange(state, 1, 12));
    arb_chebpoly_set(g, w->f);
    arb_chebpoly_fit_length(g, 100);
    CHECK(g->alloc >= 100 && arb_chebpoly_equal(g, w->f));
    arb_chebpoly_swap(g, w->res);
    CHECK(arb_chebpoly_equal(w->res, w->f));

    /* Shortening leaves zeros behind, which normalising drops. */
    _arb_chebpoly_set_length(w->res, 0);
    _arb_chebpoly_set_length(w->res, 100);
    _arb_chebpoly_normalise(w->res);
    CHECK(w->res->length == 0);
    arb_chebpoly_clear(g);
}

TEST(memory)
{
    run_cases(one_case, state, 100);
}
