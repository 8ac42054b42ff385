/* See doc/proofs/polynomials.rst, "fixed-point evaluation" and "local interpolation". */

#include "arb_chebpoly/evaluator.h"
#include "arb_chebpoly/workspace.h"

static void
vector_case(workspace * w, flint_rand_t state)
{
    const slong len = test_randrange(state, 0, 1500), count = test_randrange(state, 1, 300);
    w->prec = FLINT_MIN(w->prec, 200);
    draw_f(w, state, len);
    arb_ptr points = _arb_vec_init(2 * count), values = points + count;
    for (slong i = 0; i < count; i++)
    {
        test_interval_point(points + i, state, w->prec + 50);
        if (i == 1)
            arb_mul_2exp_si(points + i, points + i, 1);
    }
    _arb_vec_set(values, points, count);
    arb_chebpoly_evaluate_vec(values, w->f, values, count, w->prec);
    for (slong i = 0; i < count; i += 1 + i)
    {
        arb_chebpoly_evaluate(w->truth, w->f0, points + i, 2 * w->prec + 100);
        CHECK(arb_overlaps(values + i, w->truth));
        CHECK(i == 1 || test_is_small(arb_radref(values + i), w->norm, w->prec - 2, w->radii, 2));
    }
    _arb_vec_clear(points, 2 * count);
}

/* Reads the values at so high a precision that no rounding hides the evaluator's own error. */
static void
check_evaluator(workspace * w, flint_rand_t state, slong count)
{
    const slong high = 2 * w->prec + 300;
    chebarb_evaluator_t e;
    chebarb_evaluator_init(e, w->f0, count, w->prec);
    CHECK(count > 1 || e->grid == 0);
    CHECK(count == 1 || e->grid > 0 || e->length < 2000 || w->prec > 150);
    /* No data come near the grid's worst case, so the bound is compared with its derivation. */
    mag_set_ui_lower(w->width, e->points * (e->length + 4 * e->grid + 3));
    mag_mul_2exp_fmpz(w->width, w->width, e->unit);
    CHECK(mag_cmp(e->err, w->width) >= 0);
    arb_chebpoly_norm_l1(w->norm, w->f0);
    for (int i = 0; i < 4; i++)
    {
        test_interval_point(w->t0, state, high);
        arb_set(w->t, w->t0);
        if (i == 0)
        {
            mag_set_ui_2exp_si(arb_radref(w->t), 1, -test_randrange(state, 20, w->prec + 20));
            test_ball_edge(w->t, w->t, (int) n_randint(state, 2));
            arb_sub(w->truth, w->t, w->t0, ARF_PREC_EXACT);
            arb_add_error(w->t, w->truth);
        }
        chebarb_evaluator_evaluate(w->value, e, w->t, high);
        test_chebpoly_value(w->truth, w->f0, w->t0, high);
        CHECK_MSG(arb_overlaps(w->value, w->truth), "grid %ld, width %ld", e->grid, e->width);
        CHECK_MSG(i == 0 || test_is_small(arb_radref(w->value), w->norm, w->prec, NULL, 0),
                  "grid %ld, width %ld, prec %ld", e->grid, e->width, w->prec);
    }
    chebarb_evaluator_clear(e);
}

static void
clenshaw_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 1, 60));
    if (w->f0->length > 0)
        check_evaluator(w, state, 1);
}

static void
grid_case(workspace * w, flint_rand_t state)
{
    w->prec = FLINT_MIN(w->prec, 300);
    draw_f(w, state, test_randrange(state, 1000, 2500));
    check_evaluator(w, state, 3000);
}

/* The grid's other errors hide that of a point's place, unless the place is made coarse. T_n at
   its zeros changes as fast as the bound allows, and the scale's error goes wholly into the place.
 */
static void
coarse_place_case(workspace * w, flint_rand_t state)
{
    const slong n = test_randrange(state, 1000, 2000), prec = 100;
    arb_chebpoly_zero(w->f);
    arb_chebpoly_set_coeff_si(w->f, n, 1);
    chebarb_evaluator_t e;
    chebarb_evaluator_init(e, w->f, 100000, prec);
    CHECK(e->grid > 0);
    arb_one(w->value);
    arb_mul_2exp_si(w->value, w->value, -40);
    arb_add(e->angle_scale, e->angle_scale, w->value, 4 * prec);
    arb_add_error(e->angle_scale, w->value);

    arb_set_si(w->t, 2 * test_randrange(state, 0, n - 1) + 1);
    arb_div_si(w->t, w->t, 2 * n, prec);
    arb_cos_pi(w->t, w->t, prec);
    arb_get_mid_arb(w->t, w->t);
    chebarb_evaluator_evaluate(w->value, e, w->t, prec);
    arb_chebyshev_t_ui(w->truth, n, w->t, 4 * prec);
    CHECK(arb_contains(w->value, w->truth) && mag_cmp_2exp_si(arb_radref(w->value), -40) < 0);
    chebarb_evaluator_clear(e);
}

/* Radii alone, however small, set the scale of the result. */
static void
no_midpoint_case(workspace * w, flint_rand_t state)
{
    arb_zero(w->t);
    mag_set_ui_2exp_si(arb_radref(w->t), 1, -5000);
    arb_chebpoly_zero(w->f);
    arb_chebpoly_set_coeff_arb(w->f, test_randrange(state, 2, 30), w->t);
    test_interval_point(w->t0, state, 100);
    arb_chebpoly_evaluate_vec(w->value, w->f, w->t0, 1, w->prec);
    CHECK(arb_contains(w->value, w->t) && mag_cmp_2exp_si(arb_radref(w->value), -4999) < 0);
}

TEST(evaluate_vec)
{
    run_cases(no_midpoint_case, state, 10);
    run_cases(vector_case, state, 20);
    run_cases(clenshaw_case, state, 1000);
    run_cases(grid_case, state, 25);
    run_cases(coarse_place_case, state, 5);
}
