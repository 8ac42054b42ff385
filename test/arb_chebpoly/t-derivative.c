#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    const slong len = test_randrange(state, 0, 25);
    draw_f(w, state, len);
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0));

    fmpq_poly_derivative(w->q, w->p);
    arb_chebpoly_derivative(w->res, w->f, w->prec);
    CHECK(holds_fmpq_poly(w->res, w->q));
    CHECK(result_is_tight(w, w->prec - 3 * (slong) FLINT_BIT_COUNT(len), len * len));
    arb_chebpoly_set(w->other, w->f);
    arb_chebpoly_derivative(w->other, w->other, w->prec);
    CHECK(arb_chebpoly_equal(w->other, w->res));
}

TEST(derivative)
{
    run_cases(one_case, state, 500);
}
