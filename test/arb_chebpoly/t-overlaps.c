#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 12));
    CHECK(arb_chebpoly_overlaps(w->f0, w->f));
    arb_chebpoly_set_coeff_si(w->f0, 20, 1);
    CHECK(!arb_chebpoly_overlaps(w->f, w->f0));
    mag_one(arb_radref(w->f0->coeffs + 20));
    CHECK(arb_chebpoly_overlaps(w->f, w->f0));
}

TEST(overlaps)
{
    run_cases(one_case, state, 500);
}
