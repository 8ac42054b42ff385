#include "arb_chebpoly/workspace.h"

/* Each operation agrees with the product by a constant polynomial. */
static void
one_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 10));
    draw_g(w, state, test_randrange(state, 0, 10));
    arb_chebpoly_set(w->other, w->f0);
    arb_chebpoly_truncate(w->other, 1);
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0) && arb_chebpoly_get_fmpq_poly(w->q, w->other));
    fmpq_poly_mul(w->p, w->p, w->q);

    arb_chebpoly_set(w->res, w->f);
    arb_chebpoly_scalar_mul(w->res, w->res, w->res->coeffs, w->prec);
    CHECK(holds_fmpq_poly(w->res, w->p));
    mag_mul(w->radii, w->radii, w->norm);
    mag_mul(w->norm, w->norm, w->norm);
    CHECK(result_is_tight(w, w->prec - 2, 3));

    CHECK(arb_chebpoly_get_fmpq_poly(w->q, w->g0));

    arb_chebpoly_scalar_mul_2exp_si(w->res, w->g0, -3);
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->res));
    fmpq_poly_scalar_mul_si(w->p, w->p, 8);
    CHECK(fmpq_poly_equal(w->p, w->q));
}

TEST(scalar_mul)
{
    run_cases(one_case, state, 500);
}
