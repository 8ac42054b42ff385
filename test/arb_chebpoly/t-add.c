#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 10));
    draw_g(w, state, test_randrange(state, 0, 10));
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0) && arb_chebpoly_get_fmpq_poly(w->q, w->g0));

    arb_chebpoly_add(w->res, w->f, w->g, w->prec);
    fmpq_poly_add(w->q, w->p, w->q);
    CHECK(holds_fmpq_poly(w->res, w->q));

    arb_chebpoly_norm_l1(w->width, w->g);
    mag_add(w->norm, w->norm, w->width);
    test_chebpoly_radii(w->width, w->g);
    mag_add(w->radii, w->radii, w->width);
    CHECK(result_is_tight(w, w->prec - 2, 2));
}

TEST(add)
{
    run_cases(one_case, state, 500);
}
