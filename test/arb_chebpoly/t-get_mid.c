#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 12));
    arb_chebpoly_get_mid(w->res, w->width, w->f);
    CHECK(arb_chebpoly_contains(w->f, w->res));
    CHECK(test_is_small(w->radii, w->radii, 20, w->width, 1));
    CHECK(test_is_small(w->width, w->radii, 20, w->radii, 1));
    test_chebpoly_radii(w->width, w->res);
    CHECK(mag_is_zero(w->width));
}

TEST(get_mid)
{
    run_cases(one_case, state, 500);
}
