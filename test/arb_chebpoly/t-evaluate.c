/* See doc/proofs/polynomials.rst, "evaluation" and "fixed-point evaluation". */

#include "arb_chebpoly/workspace.h"

/* Whether value holds f0 at t0, in rational arithmetic. */
static int
holds_exact_value(workspace * w)
{
    fmpq_t x, y;
    fmpq_init(x);
    fmpq_init(y);
    CHECK(arb_chebpoly_get_fmpq_poly(w->p, w->f0));
    arf_get_fmpq(x, arb_midref(w->t0));
    fmpq_poly_evaluate_fmpq(y, w->p, x);
    const int holds = arb_contains_fmpq(w->value, y);
    fmpq_clear(x);
    fmpq_clear(y);
    return holds;
}

/* Balls of any width, inside and outside the interval. */
static void
ball_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 24));
    test_interval_point(w->t, state, test_randrange(state, 1, w->prec + 100));
    if (n_randint(state, 3) == 0)
        arb_mul_ui(w->t, w->t, test_randrange(state, 2, 9), ARF_PREC_EXACT);
    if (n_randint(state, 3))
        mag_set_ui_2exp_si(arb_radref(w->t), 1,
                           -test_randrange(state, -1, n_randint(state, 2) ? 6 : w->prec));
    test_ball_edge(w->t0, w->t, (int) n_randint(state, 2));
    arb_set(w->value, w->t);
    arb_chebpoly_evaluate(w->value, w->f, w->value, w->prec);
    CHECK(arb_is_finite(w->value) && holds_exact_value(w));
}

static void
long_case(workspace * w, flint_rand_t state)
{
    const slong len = test_randrange(state, 1, 600);
    draw_f(w, state, len);
    test_interval_point(w->t, state, test_randrange(state, 1, w->prec + 100));
    arb_chebpoly_evaluate(w->value, w->f, w->t, w->prec);
    test_chebpoly_value(w->truth, w->f0, w->t, 2 * w->prec + 200);
    CHECK(arb_overlaps(w->value, w->truth));
    CHECK(test_is_small(arb_radref(w->value), w->norm, w->prec - 2, w->radii, 2));

    /* In the middle the slope is of the order of the degree, and a wide ball gives the norm. */
    const slong bits = test_randrange(state, 1, 60);
    arb_mul_2exp_si(w->t, w->t, -2);
    mag_set_ui_2exp_si(arb_radref(w->t), 1, -bits);
    arb_chebpoly_evaluate(w->value, w->f, w->t, w->prec + 60);
    CHECK(test_is_small(arb_radref(w->value), w->norm, bits - 1 - (slong) FLINT_BIT_COUNT(len),
                        w->radii, 2));
    CHECK(test_is_small(arb_radref(w->value), w->norm, 8, w->norm, 1));
}

/* One T_k over a ball from a zero of its sine to a crest, or along its steepest part. */
static void
single_term_case(workspace * w, flint_rand_t state)
{
    arb_chebpoly_zero(w->f0);
    arb_chebpoly_set_coeff_si(w->f0, test_randrange(state, 1, 20), 1);
    /* A large linear term keeps the norm from being the better bound. */
    if (n_randint(state, 2))
        arb_chebpoly_set_coeff_si(w->f0, 1, 4);
    arb_set_si(w->t, test_randrange(state, -40, 40));
    arb_mul_2exp_si(w->t, w->t, -5);
    mag_set_ui_2exp_si(arb_radref(w->t), test_randrange(state, 1, 7),
                       -test_randrange(state, 3, n_randint(state, 2) ? 6 : 20));
    arb_chebpoly_evaluate(w->value, w->f0, w->t, w->prec);
    for (int upper = 0; upper < 2; upper++)
    {
        test_ball_edge(w->t0, w->t, upper);
        CHECK(holds_exact_value(w));
    }

    arb_indeterminate(w->t);
    arb_chebpoly_evaluate(w->value, w->f0, w->t, w->prec);
    CHECK(!arb_is_finite(w->value));
}

TEST(evaluate)
{
    run_cases(ball_case, state, 2000);
    run_cases(long_case, state, 200);
    run_cases(single_term_case, state, 3000);
}
