#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 12));
    CHECK(arb_chebpoly_equal(w->f, w->f));
    CHECK(arb_chebpoly_equal(w->f0, w->f) == mag_is_zero(w->radii));
    arb_chebpoly_set(w->g, w->f);
    arb_chebpoly_set_coeff_si(w->g, 20, 1);
    CHECK(!arb_chebpoly_equal(w->f, w->g) && !arb_chebpoly_equal(w->g, w->f));
}

TEST(equal)
{
    run_cases(one_case, state, 500);
}
