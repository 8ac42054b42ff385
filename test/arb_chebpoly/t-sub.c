#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 10));
    draw_g(w, state, test_randrange(state, 0, 10));
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0) && arb_chebpoly_get_fmpq_poly(w->q, w->g0));
    fmpq_poly_add(w->q, w->p, w->q);
    arb_chebpoly_add(w->res, w->f, w->g, w->prec);

    arb_chebpoly_neg(w->g, w->g);
    arb_chebpoly_sub(w->g, w->f, w->g, w->prec);
    CHECK(arb_chebpoly_overlaps(w->g, w->res) && holds_fmpq_poly(w->g, w->q));
    arb_chebpoly_sub(w->f0, w->f0, w->f0, w->prec);
    CHECK(w->f0->length == 0);
}

TEST(sub)
{
    run_cases(one_case, state, 500);
}
