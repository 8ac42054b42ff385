#include "arb_chebpoly/workspace.h"

static void
to_monomial_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 30));
    CHECK(arb_chebpoly_get_fmpq_poly(w->q, w->f) == mag_is_zero(w->radii));
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0) && fmpq_poly_is_canonical(w->p));
    CHECK(holds_fmpq_poly(w->f0, w->p));

    arb_chebpoly_one(w->f);
    arb_chebpoly_scalar_mul_2exp_si(w->f, w->f, (n_randint(state, 2) ? 1 : -1) * (WORD(1) << 40));
    CHECK(!arb_chebpoly_get_fmpq_poly(w->p, w->f));
}

TEST(get_fmpq_poly)
{
    run_cases(to_monomial_case, state, 300);
}
