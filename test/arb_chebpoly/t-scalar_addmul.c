#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 10));
    draw_g(w, state, test_randrange(state, 0, 10));
    arb_chebpoly_set(w->other, w->f0);
    arb_chebpoly_truncate(w->other, 1);
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0) && arb_chebpoly_get_fmpq_poly(w->q, w->other));
    fmpq_poly_mul(w->p, w->p, w->q);

    CHECK(arb_chebpoly_get_fmpq_poly(w->q, w->g0));
    fmpq_poly_add(w->p, w->p, w->q);
    arb_chebpoly_scalar_addmul(w->g, w->f, w->f->coeffs, w->prec);
    CHECK(holds_fmpq_poly(w->g, w->p));
}

TEST(scalar_addmul)
{
    run_cases(one_case, state, 500);
}
