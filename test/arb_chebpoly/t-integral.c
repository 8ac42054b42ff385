#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    const slong len = test_randrange(state, 0, 25);
    draw_f(w, state, len);
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0));

    fmpq_t x, y;
    fmpq_init(x);
    fmpq_init(y);
    fmpq_poly_integral(w->q, w->p);
    fmpq_set_si(x, -1, 1);
    fmpq_poly_evaluate_fmpq(y, w->q, x);
    fmpq_poly_sub_fmpq(w->q, w->q, y);
    arb_chebpoly_set(w->res, w->f);
    arb_chebpoly_integral(w->res, w->res, w->prec);
    CHECK(holds_fmpq_poly(w->res, w->q));
    CHECK(result_is_tight(w, w->prec - 5, 3));
    fmpq_clear(x);
    fmpq_clear(y);
}

TEST(integral)
{
    run_cases(one_case, state, 500);
}
