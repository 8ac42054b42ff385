/* See doc/proofs/double.rst, "sup norm" and "local refinement". */

#include "arb_chebpoly/workspace.h"

static int
is_between(const mag_t lower, const arb_t x, const mag_t upper)
{
    mag_t low, high;
    mag_init(low);
    mag_init(high);
    arb_get_mag_lower(low, x);
    arb_get_mag(high, x);
    const int between = mag_cmp(lower, high) <= 0 && mag_cmp(low, upper) <= 0;
    mag_clear(low);
    mag_clear(high);
    return between;
}

static void
l1_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 20));
    arb_zero(w->truth);
    for (slong k = 0; k < w->f0->length; k++)
    {
        arb_abs(w->value, w->f0->coeffs + k);
        arb_add(w->truth, w->truth, w->value, ARF_PREC_EXACT);
    }
    arb_chebpoly_norm_l1_lower(w->width, w->f);
    CHECK(is_between(w->width, w->truth, w->norm));
    mag_sub_lower(w->width, w->norm, w->width);
    CHECK(test_is_small(w->width, w->norm, 20, w->radii, 2));
}

/* Sets f0 to T_n(g), where g = 1 - (x - t)^2 / 2 has the range [-1, 1] at most and touches 1 at t:
   its sup norm is exactly 1. With one_peak, it is times (1 + g) / 2, which is 1 only at t. */
static void
known_norm(workspace * w, flint_rand_t state, slong n, int one_peak)
{
    const slong prec = 200;
    test_interval_point(w->t, state, 20);
    arb_chebpoly_set_arb(w->g, w->t);
    arb_chebpoly_set_coeff_si(w->g, 1, -1);
    arb_chebpoly_mul(w->g, w->g, w->g, prec);
    arb_chebpoly_scalar_mul_2exp_si(w->g, w->g, -1);
    arb_chebpoly_one(w->other);
    arb_chebpoly_sub(w->g, w->other, w->g, prec);

    const slong size = WORD(1) << FLINT_BIT_COUNT(2 * n + 2);
    arb_ptr values = _arb_vec_init(size + 1);
    arb_chebpoly_evaluate_nodes(values, w->g, size, prec);
    for (slong j = 0; j <= size; j++)
    {
        arb_add_ui(w->value, values + j, 1, prec);
        arb_mul_2exp_si(w->value, w->value, -1);
        arb_chebyshev_t_ui(values + j, n, values + j, prec);
        if (one_peak)
            arb_mul(values + j, values + j, w->value, prec);
    }
    arb_chebpoly_interpolate(w->f0, values, size, prec);
    arb_chebpoly_truncate(w->f0, 2 * n + 3);
    _arb_vec_clear(values, size + 1);
}

static void
sup_case(workspace * w, flint_rand_t state)
{
    static const double ratios[] = {100, 2, 1.1, 1.01, 1.001, 1 + 1e-6, 1 + 3e-8, 1 + 1e-12, 1};
    const double ratio = ratios[n_randint(state, sizeof ratios / sizeof *ratios)];
    known_norm(w, state, test_randrange(state, 0, n_randint(state, 8) ? 12 : 300),
               (int) n_randint(state, 2));
    arb_randtest_exact(w->truth, state, 30, n_randint(state, 2) ? 12 : 100);
    arb_chebpoly_scalar_mul(w->f, w->f0, w->truth, 200);

    arb_chebpoly_norm_sup(w->width, w->norm, w->f, ratio);
    CHECK_MSG(is_between(w->width, w->truth, w->norm), "ratio %.12f", ratio);
    if (arb_is_zero(w->truth))
        return;
    arf_set_mag(arb_midref(w->t), w->norm);
    arf_set_mag(arb_midref(w->t0), w->width);
    arb_div(w->t, w->t, w->t0, 60);
    const double reached = arf_get_d(arb_midref(w->t), ARF_RND_UP);
    CHECK_MSG(reached <= FLINT_MAX(ratio, 1 + 3e-8), "%.12f for %.12f", reached, ratio);
}

/* Radii count on both sides, and nothing but zero has a zero bound. */
static void
radii_case(workspace * w, flint_rand_t state)
{
    draw_f(w, state, test_randrange(state, 0, 30));
    mag_t lower, upper;
    mag_init(lower);
    mag_init(upper);
    arb_chebpoly_norm_sup(lower, upper, w->f, 1.01);
    arb_chebpoly_norm_sup(w->width, w->norm, w->f0, 1.0001);
    CHECK(mag_cmp(lower, w->norm) <= 0 && mag_cmp(w->width, upper) <= 0);
    CHECK(mag_is_zero(upper) == (w->f->length == 0));
    mag_sub_lower(w->width, upper, lower);
    CHECK(test_is_small(w->width, upper, 6, w->radii, 3));

    arb_indeterminate(w->t);
    arb_chebpoly_set_coeff_arb(w->f, 3, w->t);
    arb_chebpoly_norm_sup(lower, upper, w->f, 1.1);
    CHECK(mag_is_zero(lower) && mag_is_inf(upper));
    mag_clear(lower);
    mag_clear(upper);
}

TEST(norm)
{
    run_cases(l1_case, state, 300);
    run_cases(sup_case, state, 800);
    run_cases(radii_case, state, 500);
}
