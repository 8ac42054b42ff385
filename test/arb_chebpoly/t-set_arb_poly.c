#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    arb_poly_t poly;

    arb_poly_init(poly);
    fmpq_poly_randtest(w->p, state, test_randrange(state, 0, n_randint(state, 5) ? 10 : 130), 40);
    arb_poly_set_fmpq_poly(poly, w->p, w->prec);
    const arb_chebpoly_struct view = {poly->coeffs, poly->length, poly->alloc};
    arb_chebpoly_norm_l1(w->norm, &view);
    mag_zero(w->radii);
    arb_chebpoly_set_arb_poly(w->res, poly, w->prec);
    CHECK(holds_fmpq_poly(w->res, w->p) && result_is_tight(w, w->prec - 7, 0));
    arb_poly_clear(poly);
}

TEST(set_arb_poly)
{
    run_cases(one_case, state, 200);
}
