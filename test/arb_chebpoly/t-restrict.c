/* See doc/proofs/polynomials.rst, "restriction". */

#include <math.h>
#include "arb_chebpoly/profile.h"
#include "arb_chebpoly/workspace.h"

/* Whether some polynomial in res is within err, in the l1 norm, of f0 on [lo, hi]. */
static int
is_within(workspace * w, const arb_chebpoly_t res, const mag_t err, const arb_t lo, const arb_t hi)
{
    const slong n = WORD(1) << FLINT_BIT_COUNT(w->f0->length), high = 2 * w->prec + 300;
    arb_ptr values = _arb_vec_init(n + 1);
    arb_chebpoly_nodes(values, n, high);
    arb_sub(w->value, hi, lo, high);
    for (slong j = 0; j <= n; j++)
    {
        arb_add_ui(values + j, values + j, 1, high);
        arb_mul_2exp_si(values + j, values + j, -1);
        arb_mul(values + j, values + j, w->value, high);
        arb_add(values + j, values + j, lo, high);
    }
    arb_chebpoly_evaluate_vec(values, w->f0, values, n + 1, high);
    arb_chebpoly_interpolate(w->other, values, n, high);
    arb_chebpoly_sub(w->other, w->other, res, high);
    arb_chebpoly_norm_l1_lower(w->width, w->other);
    _arb_vec_clear(values, n + 1);
    return mag_cmp(w->width, err) <= 0;
}

static void
single_case(workspace * w, flint_rand_t state)
{
    const slong len = test_randrange(state, 0, n_randint(state, 2) ? 10 : 100);
    draw_f(w, state, len);
    test_interval_point(w->t, state, 20);
    test_interval_point(w->t0, state, 20);
    if (n_randint(state, 2))
    {
        arb_sub(w->t0, w->t0, w->t, ARF_PREC_EXACT);
        arb_mul_2exp_si(w->t0, w->t0, -test_randrange(state, 1, w->prec));
        arb_add(w->t0, w->t0, w->t, ARF_PREC_EXACT);
    }

    mag_t err;
    mag_init(err);
    arb_chebpoly_set(w->res, w->f);
    arb_chebpoly_restrict(w->res, err, w->res, w->t, w->t0, w->prec);
    CHECK(w->res->length <= len && is_within(w, w->res, err, w->t, w->t0));
    CHECK(test_is_small(err, w->norm, w->prec - 3, w->radii, n_sqrt(2 * len) + 2));
    CHECK(result_is_tight(w, w->prec - 4, 2));

    /* An end that is a ball, and one that is outside the interval. */
    arb_mul_2exp_si(w->t, w->t, -1);
    mag_set_ui_2exp_si(arb_radref(w->t), 1, -test_randrange(state, 2, w->prec));
    arb_chebpoly_restrict(w->res, err, w->f, w->t, w->t0, w->prec);
    test_ball_edge(w->t, w->t, (int) n_randint(state, 2));
    CHECK(is_within(w, w->res, err, w->t, w->t0));
    arb_set_si(w->t, -2);
    arb_chebpoly_restrict(w->res, err, w->f, w->t, w->t0, w->prec);
    CHECK(w->f->length <= 1 || mag_is_inf(err));
    mag_clear(err);
}

/* Equal parts have degrees that follow their lengths in the angle. */
static void
vector_case(workspace * w, flint_rand_t state)
{
    const slong count = 64, len = test_randrange(state, 300, 1000);
    w->prec = test_randrange(state, 10, 100);
    draw_f(w, state, len);
    arb_ptr ends = _arb_vec_init(count + 1);
    mag_ptr err = _mag_vec_init(count);
    arb_chebpoly_struct * parts = flint_malloc(count * sizeof(arb_chebpoly_struct));
    for (slong i = 0; i <= count; i++)
        arb_set_d(ends + i, 2 * (double) i / (double) count - 1);
    for (slong i = 0; i < count; i++)
        arb_chebpoly_init(parts + i);

    arb_chebpoly_restrict_vec(parts, err, w->f0, ends, count, w->prec);
    const slong checked = test_randrange(state, 0, count - 1);
    CHECK(is_within(w, parts + checked, err + checked, ends + checked, ends + checked + 1));
    slong total = 0;
    for (slong i = 0; i < count; i++)
    {
        CHECK(test_is_small(err + i, w->norm, w->prec - 3, NULL, 0));
        total += parts[i].length;
        arb_chebpoly_clear(parts + i);
    }
    CHECK(total <= 3 * len + count * (w->prec / 3 + 3));
    flint_free(parts);
    _mag_vec_clear(err, count);
    _arb_vec_clear(ends, count + 1);
}

/* The error bound is at least 4 |f(z)| rho^-n / (rho - 1), at points z of the ellipse's image. */
static void
ellipse_case(workspace * w, flint_rand_t state)
{
    const slong k = n_randint(state, 4) ? test_randrange(state, 1, 100) : 0;
    const slong n = test_randrange(state, 1, 20);
    const double rho = 1 + (double) test_randrange(state, 1, 64) / 16;
    arb_chebpoly_zero(w->f);
    arb_chebpoly_set_coeff_si(w->f, k, 1);
    test_interval_point(w->t, state, 10);
    test_interval_point(w->t0, state, 10);
    arb_sub(w->t0, w->t0, w->t, 100);
    arb_mul_2exp_si(w->t0, w->t0, -test_randrange(state, 1, 8));
    arb_add(w->t, w->t, w->t0, 100);

    chebarb_profile_t profile;
    chebarb_profile_init(profile, w->f, w->prec);
    chebarb_profile_error(w->width, profile, w->t, w->t0, rho, n);
    chebarb_profile_clear(profile);

    acb_t z;
    acb_init(z);
    for (int j = 0; j <= 8; j++)
    {
        const double angle = acos(-1) * j / 8;
        acb_set_d_d(z, (rho + 1 / rho) / 2 * cos(angle), (rho - 1 / rho) / 2 * sin(angle));
        acb_mul_arb(z, z, w->t0, 200);
        acb_add_arb(z, z, w->t, 200);
        acb_chebyshev_t_ui(z, k, z, 200);
        acb_get_mag_lower(w->norm, z);
        CHECK(mag_get_d(w->width) >= 3.99 * mag_get_d(w->norm) * pow(rho, (double) -n) / (rho - 1));
    }
    acb_clear(z);
}

TEST(restrict)
{
    run_cases(ellipse_case, state, 300);
    run_cases(single_case, state, 300);
    run_cases(vector_case, state, 5);
}
