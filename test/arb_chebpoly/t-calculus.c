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

    fmpq_one(x);
    fmpq_poly_evaluate_fmpq(y, w->q, x);
    arb_chebpoly_definite_integral(w->value, w->f, w->prec);
    CHECK(arb_contains_fmpq(w->value, y));
    CHECK(test_is_small(arb_radref(w->value), w->norm, w->prec - 5, w->radii, 3));
    fmpq_clear(x);
    fmpq_clear(y);
}

TEST(calculus)
{
    run_cases(one_case, state, 500);
}
