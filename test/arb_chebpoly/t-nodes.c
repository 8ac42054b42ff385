/* See doc/proofs/polynomials.rst, "cosine table" and "fixed-point transform". */

#include "arb_chebpoly/limbs.h"
#include "arb_chebpoly/workspace.h"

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

TEST(nodes)
{
    run_cases(nodes_case, state, 150);
    run_cases(smallest_node_case, state, 100);
    run_cases(table_case, state, 50);
}
