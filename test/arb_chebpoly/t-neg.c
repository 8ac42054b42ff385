#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 10));
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0));
    fmpq_poly_neg(w->p, w->p);
    arb_chebpoly_neg(w->res, w->f);
    CHECK(holds_fmpq_poly(w->res, w->p));
    arb_chebpoly_neg(w->res, w->res);
    CHECK(arb_chebpoly_equal(w->res, w->f));
}

TEST(neg)
{
    run_cases(one_case, state, 200);
}
