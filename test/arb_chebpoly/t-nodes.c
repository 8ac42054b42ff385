/* See doc/proofs/polynomials.rst, "cosine table" and "fixed-point transform". */

#include "arb_chebpoly/limbs.h"
#include "arb_chebpoly/workspace.h"

static void
true_node(arb_t res, slong j, slong n, slong prec)
{
    arb_set_si(res, j);
    arb_div_si(res, res, n, prec);
    arb_cos_pi(res, res, prec);
}

static slong
random_n(flint_rand_t state)
{
    if (n_randint(state, 2))
        return WORD(1) << n_randint(state, 9);
    return test_randrange(state, 1, n_randint(state, 8) ? 30 : 250);
}

static void
nodes_case(workspace * w, flint_rand_t state)
{
    const slong n = random_n(state) * (n_randint(state, 20) ? 1 : 100);
    arb_ptr nodes = _arb_vec_init(n + 1);
    arb_chebpoly_nodes(nodes, n, w->prec);
    CHECK(arb_is_one(nodes) && arb_equal_si(nodes + n, -1));
    CHECK(n % 2 || arb_is_zero(nodes + n / 2));
    for (slong j = 1; j < n; j += 1 + n / 20)
    {
        true_node(w->truth, j, n, 2 * w->prec + 200);
        CHECK(arb_overlaps(nodes + j, w->truth));
        CHECK(mag_cmp_2exp_si(arb_radref(nodes + j), 1 - w->prec) <= 0);
    }
    _arb_vec_clear(nodes, n + 1);
}

/* At the most bits that two limbs serve, the smallest node shows the table's error. */
static void
smallest_node_case(workspace * w, flint_rand_t state)
{
    const slong n = 2 * test_randrange(state, 32, 63) + 1;
    arb_ptr nodes = _arb_vec_init(n + 1);
    arb_chebpoly_nodes(nodes, n, 117);
    for (slong j = n / 2 - 3; j <= n / 2; j++)
    {
        true_node(w->truth, j, n, 300);
        CHECK(arb_contains(nodes + j, w->truth));
    }
    _arb_vec_clear(nodes, n + 1);
}

static void
table_case(workspace * w, flint_rand_t state)
{
    const slong n = test_randrange(state, 1, 5000), width = test_randrange(state, 2, 6);
    mp_ptr table = flint_malloc((n / 2 + 1) * width * sizeof(mp_limb_t));
    chebarb_limbs_cosines(table, n, width);
    fmpz_t entry;
    fmpz_init(entry);
    for (slong j = n / 2; j >= 0; j -= 1 + n / 30)
    {
        true_node(w->truth, j, n, 64 * width + 64);
        arb_mul_2exp_si(w->truth, w->truth, 64 * width);
        fmpz_set_ui_array(entry, table + j * width, width);
        arb_set_fmpz(w->value, entry);
        mag_set_ui(arb_radref(w->value), 2);
        CHECK(arb_contains(w->value, w->truth));
    }
    fmpz_clear(entry);
    flint_free(table);
}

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

TEST(nodes)
{
    run_cases(nodes_case, state, 150);
    run_cases(smallest_node_case, state, 100);
    run_cases(table_case, state, 50);
    run_cases(values_case, state, 200);
    run_cases(cancelling_case, state, 600);
    run_cases(interpolate_case, state, 300);
}
