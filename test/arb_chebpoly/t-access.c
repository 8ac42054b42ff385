#include "arb_chebpoly/workspace.h"

static void
coefficients_case(workspace * w, flint_rand_t state)
{
    arb_chebpoly_randtest(w->f, state, test_randrange(state, 1, 12), w->prec, 100);
    const slong len = arb_chebpoly_length(w->f), k = test_randrange(state, 0, 40);
    CHECK(arb_chebpoly_degree(w->f) == len - 1);
    CHECK(len == 0 || !arb_is_zero(w->f->coeffs + len - 1));

    /* The value is one of the polynomial's own coefficients, which growing moves. */
    arb_chebpoly_t g;
    arb_chebpoly_init(g);
    arb_chebpoly_fit_length(g, 1);
    arb_chebpoly_set(g, w->f);
    arb_chebpoly_set_coeff_arb(g, k, g->coeffs);
    for (slong j = 0; j < 45; j++)
    {
        arb_chebpoly_get_coeff_arb(w->value, g, j);
        arb_chebpoly_get_coeff_arb(w->truth, w->f, j == k ? 0 : j);
        CHECK(arb_equal(w->value, w->truth));
    }

    arb_chebpoly_swap(g, w->g);
    arb_chebpoly_truncate(w->g, FLINT_MIN(k, len));
    arb_chebpoly_truncate(w->f, k);
    CHECK(arb_chebpoly_equal(w->f, w->g) && w->f->length <= k);

    /* What was cut off does not come back. */
    arb_chebpoly_set_coeff_si(w->g, 50, 3);
    arb_chebpoly_set_coeff_si(w->g, 50, 0);
    CHECK(arb_chebpoly_equal(w->f, w->g) && w->f->length == w->g->length);

    arb_chebpoly_one(g);
    arb_one(w->t);
    arb_chebpoly_set_arb(w->f, w->t);
    CHECK(arb_chebpoly_equal(w->f, g) && g->length == 1);
    _arb_chebpoly_set_length(g, 0);
    arb_chebpoly_zero(w->f);
    g->length = 1;
    _arb_chebpoly_normalise(g);
    CHECK(g->length == 0 && w->f->length == 0);
    arb_chebpoly_clear(g);
}

static void
finite_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 12));

    arb_chebpoly_set_coeff_si(w->f0, 20, 1);
    CHECK(arb_chebpoly_is_finite(w->f0));
    mag_inf(arb_radref(w->f0->coeffs + n_randint(state, 21)));
    CHECK(!arb_chebpoly_is_finite(w->f0));
}

TEST(access)
{
    run_cases(coefficients_case, state, 500);
    run_cases(finite_case, state, 500);
}
