#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 12));
    CHECK(arb_chebpoly_contains(w->f, w->f0));
    CHECK(arb_chebpoly_contains(w->f0, w->f) == mag_is_zero(w->radii));
    arb_chebpoly_get_mid(w->res, w->width, w->f);
    arb_chebpoly_set_coeff_si(w->f0, 20, 1);
    CHECK(!arb_chebpoly_contains(w->f0, w->res) && !arb_chebpoly_contains(w->f, w->f0));
}

TEST(contains)
{
    run_cases(one_case, state, 500);
}
