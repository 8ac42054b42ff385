/* See doc/proofs/polynomials.rst, "fixed-point transform". */

#include "arb_chebpoly/workspace.h"

static void
values_case(workspace * w, flint_rand_t state)
{
    const slong n = random_n(state), high = 2 * w->prec + 300;
    draw_f(w, state, test_randrange(state, 0, n_randint(state, 3) ? n + 1 : 3 * n + 100));
    arb_ptr values = _arb_vec_init(n + 1);
    arb_chebpoly_evaluate_nodes(values, w->f, n, w->prec);
    for (slong j = 0; j <= n; j += 1 + (slong) n_randint(state, n / 4 + 1))
    {
        true_node(w->t, j, n, high);
        arb_chebpoly_evaluate(w->truth, w->f0, w->t, high);
        CHECK_MSG(arb_overlaps(values + j, w->truth), "n %ld, j %ld", n, j);
        CHECK(test_is_small(arb_radref(values + j), w->norm, w->prec - 4, w->radii, 2));
    }
    _arb_vec_clear(values, n + 1);
}

/* Values that cancel to nearly nothing show the transform's own error, with no rounding on top. */
static void
cancelling_case(workspace * w, flint_rand_t state)
{
    const slong n = WORD(4) << n_randint(state, 6), j = test_randrange(state, 0, n);
    const slong high = 2 * w->prec + 300;
    test_chebpoly_exact(w->f, state, n_randint(state, 2) ? 3 : test_randrange(state, 2, 40 * n),
                        high);
    if (n_randint(state, 2))
    {
        arb_chebpoly_one(w->f);
        arb_chebpoly_set_coeff_si(w->f, test_randrange(state, 1, n), 7);
    }
    true_node(w->t, j, n, high);
    arb_chebpoly_evaluate(w->truth, w->f, w->t, high);
    arf_sub(arb_midref(w->f->coeffs), arb_midref(w->f->coeffs), arb_midref(w->truth),
            ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_zero(arb_midref(w->truth));
    arb_ptr values = _arb_vec_init(n + 1);
    arb_chebpoly_evaluate_nodes(values, w->f, n, w->prec);
    CHECK(arb_overlaps(values + j, w->truth));
    _arb_vec_clear(values, n + 1);
}

TEST(evaluate_nodes)
{
    run_cases(values_case, state, 200);
    run_cases(cancelling_case, state, 600);
}
