/* See doc/proofs/models.rst, "outer polynomial". */

#include "member.h"

/* g(f) from its values at n + 1 nodes. */
static void
check_by_values(const arb_chebmodel_t h, const member * g, const member * f, slong n)
{
    arb_ptr x = _arb_vec_init(n + 1), y = _arb_vec_init(n + 1);
    arb_chebpoly_t truth;

    arb_chebpoly_init(truth);
    arb_chebpoly_evaluate_nodes(x, f->truth, n, 160);
    for (slong j = 0; j <= n; j++)
        arb_chebpoly_evaluate(y + j, g->truth, x + j, 160);
    arb_chebpoly_interpolate(truth, y, n, 160);
    check_holds(h, truth);
    arb_chebpoly_clear(truth);
    _arb_vec_clear(x, n + 1);
    _arb_vec_clear(y, n + 1);
}

static void
check_random(flint_rand_t state)
{
    const slong len = n_randint(state, 2) ? 0 : test_randrange(state, 1, 20);
    arb_chebmodel_t h;
    member f, g;

    member_init(&f, state, 5, 1);
    member_init(&g, state, 20, 0);
    arb_chebpoly_scalar_mul_2exp_si(f.truth, f.truth, -1);
    arb_chebmodel_set_chebpoly(f.model, f.truth);
    member_perturb(&f, state, test_randrange(state, 30, 70));
    if (n_randint(state, 2))
        member_perturb(&g, state, test_randrange(state, 25, 70));
    arb_chebmodel_init(h);
    CHECK(arb_chebmodel_compose(h, NULL, g.model, f.model, len, 60) == CHEBARB_SUCCESS);
    check_by_values(h, &g, &f, 128);
    if (len == 0)
        check_within(h, h->err_sup, 0x1p-18);
    CHECK(arb_chebmodel_compose(g.model, NULL, g.model, f.model, len, 60) == CHEBARB_SUCCESS);
    check_equal(g.model, h);
    member_clear(&f);
    member_clear(&g);
    arb_chebmodel_clear(h);
}

/* A model of degree near 1000, with no growth of the remainder. */
static void
check_long(const char * inner, chebarb_status expected)
{
    arb_chebmodel_t h;
    member f, g;

    member_init_formula(&g, "sin(900*x)", 100);
    member_init_formula(&f, inner, 100);
    arb_chebmodel_init(h);
    CHECK_MSG(arb_chebmodel_compose(h, NULL, g.model, f.model, 0, 64) == expected, "%s", inner);
    if (expected == CHEBARB_SUCCESS)
    {
        mag_t err;

        mag_init(err);
        check_within(h, h->err_l1, 1e-17);
        mag_set_ui_2exp_si(err, 1, -85);
        arb_chebmodel_add_error_sup(h, err);
        check_composition(h, "sin(900*x)", &f, 8192, 90);
        mag_clear(err);
    }
    member_clear(&f);
    member_clear(&g);
    arb_chebmodel_clear(h);
}

TEST(compose)
{
    for (slong i = 0; i < test_iterations(60); i++)
        check_random(state);
    check_long("0.99*sin(3*x)", CHEBARB_SUCCESS);
    check_long("2*x^2 - 1", CHEBARB_SUCCESS);
    check_long("1.0001*sin(3*x)", CHEBARB_UNPROVED);
}
