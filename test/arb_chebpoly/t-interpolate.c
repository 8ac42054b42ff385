/* See doc/proofs/polynomials.rst, "fixed-point transform". */

#include "arb_chebpoly/workspace.h"

static void
interpolate_case(workspace * w, flint_rand_t state)
{
    const slong n = random_n(state);
    draw_f(w, state, test_randrange(state, 0, n + 1));
    arb_ptr values = _arb_vec_init(n + 1);
    arb_chebpoly_evaluate_nodes(values, w->f0, n, 2 * w->prec + 200);

    /* Moving every value to an edge of its ball adds a constant. */
    arb_zero(w->t);
    if (n_randint(state, 2))
        arb_set_d(w->t, 0x1p-80);
    arb_get_mag(w->radii, w->t);
    for (slong j = 0; j <= n; j++)
        arb_add_error(values + j, w->t);
    arb_chebpoly_set_arb(w->g, w->t);
    arb_chebpoly_add(w->f0, w->f0, w->g, ARF_PREC_EXACT);

    arb_chebpoly_interpolate(w->res, values, n, w->prec);
    CHECK_MSG(w->res->length <= n + 1 && arb_chebpoly_contains(w->res, w->f0), "n %ld", n);
    CHECK_MSG(result_is_tight(w, w->prec - 7, 2 * n + 2), "n %ld", n);

    arb_indeterminate(values + n_randint(state, n + 1));
    arb_chebpoly_interpolate(w->res, values, n, w->prec);
    CHECK(!arb_is_finite(w->res->coeffs));
    _arb_vec_clear(values, n + 1);
}

TEST(interpolate)
{
    run_cases(interpolate_case, state, 300);
}
