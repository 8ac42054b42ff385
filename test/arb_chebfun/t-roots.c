/* Tests doc/proofs/queries.rst, "regions" and "roots". */

#include "support/chebfun.h"

/* Roots are drawn at the multiples of 1 / GRID of the interval, which include many breaks. */
#define GRID 24

/* Multiplies t's polynomial by random factors, and counts them for each point of the grid. */
static void
draw(int * orders, test_truth * t, flint_rand_t state)
{
    fmpq_poly_t factor;
    fmpq_t x;

    fmpq_poly_init(factor);
    fmpq_init(x);
    fmpq_poly_set_si(t->p, n_randint(state, 2) ? 3 : -1);
    for (slong i = test_randrange(state, 0, 8); i > 0; i--)
    {
        slong j = test_randrange(state, 0, GRID);

        orders[j]++;
        fmpq_set_si(x, j, GRID);
        test_truth_point(x, t, x);
        fmpq_poly_set_fmpq(factor, x);
        fmpq_poly_set_coeff_si(factor, 1, -1);
        fmpq_poly_mul(t->p, t->p, factor);
    }
    fmpq_poly_clear(factor);
    fmpq_clear(x);
}

/* Counts the balls that hold x, and adds to each one's tally. */
static slong
tally(slong * counts, arb_srcptr balls, slong length, const fmpq_t x)
{
    slong total = 0;

    for (slong i = 0; i < length; i++)
    {
        int holds = arb_contains_fmpq(balls + i, x);

        total += holds;
        if (counts != NULL)
            counts[i] += holds;
        CHECK(i == 0 || arb_lt(balls + i - 1, balls + i));
    }
    return total;
}

/* Unless `sharp` is 0, every simple root is proved to that many bits, but for those at ends that
 * were not declared. */
static void
check(const arb_chebroots_t found, const int * orders, const test_truth * t, slong sharp, int ends)
{
    slong * counts = flint_calloc(found->num_roots + 1, sizeof *counts);
    slong hard = 0;
    fmpq_t x;

    fmpq_init(x);
    for (slong j = 0; j <= GRID; j++)
    {
        if (orders[j] == 0)
            continue;
        fmpq_set_si(x, j, GRID);
        test_truth_point(x, t, x);

        slong proved = tally(counts, found->roots, found->num_roots, x);
        int easy = orders[j] == 1 && (ends || (j > 0 && j < GRID));

        CHECK(proved + tally(NULL, found->undecided, found->num_undecided, x) == 1);
        CHECK(proved == 0 || orders[j] == 1);
        CHECK(!sharp || !easy || proved == 1);
        hard += !easy;
    }
    CHECK(!sharp || found->num_undecided <= 3 * hard);
    for (slong i = 0; i < found->num_roots; i++)
        CHECK(counts[i] == 1 &&
              (!sharp || mag_cmp_2exp_si(arb_radref(found->roots + i), -sharp) < 0));
    flint_free(counts);
    fmpq_clear(x);
}

static void
check_chebyshev(arb_chebroots_t found, slong n)
{
    arb_chebmodel_t model;
    arb_chebfun_t f, slope;
    arb_t x;

    arb_chebmodel_init(model);
    arb_chebfun_init(f);
    arb_chebfun_init(slope);
    arb_init(x);
    arb_chebfun_set_chebmodel(f, model, f->a, f->b);
    arb_chebfun_roots(found, f, f, 100);
    CHECK(found->num_roots == 0 && found->num_undecided == 1);
    CHECK(arb_contains(found->undecided, f->a) && arb_contains(found->undecided, f->b));

    arb_chebpoly_set_coeff_si(f->pieces->poly, n, 1);
    arb_chebfun_roots(found, f, slope, 100);
    CHECK(found->num_roots == 0 && found->num_undecided == n);

    arb_chebpoly_derivative(model->poly, f->pieces->poly, 100);
    arb_chebfun_set_chebmodel(slope, model, f->a, f->b);
    arb_chebfun_roots(found, f, slope, 100);
    CHECK(found->num_roots == n && found->num_undecided == 0);
    for (slong k = 0; k < n; k++)
    {
        arb_set_si(x, 2 * (n - k) - 1);
        arb_div_si(x, x, 2 * n, 200);
        arb_cos_pi(x, x, 200);
        CHECK(arb_contains(found->roots + k, x));
        CHECK(mag_cmp_2exp_si(arb_radref(found->roots + k), -94) < 0);
    }
    arb_chebmodel_clear(model);
    arb_chebfun_clear(f);
    arb_chebfun_clear(slope);
    arb_clear(x);
}

TEST(roots)
{
    arb_chebroots_t found;

    arb_chebroots_init(found);
    check_chebyshev(found, 201);
    for (slong iter = 0; iter < test_iterations(900); iter++)
    {
        int orders[GRID + 1] = {0}, sharp = iter % 6 == 0, ends = (int) n_randint(state, 2);
        slong bits = sharp ? 120 : test_randrange(state, 2, 24);
        slong prec = sharp || iter % 2 ? 160 : test_randrange(state, 4, 30);

        if (iter % 15 == 0)
        {
            bits = sharp ? 300 : bits;
            prec = 450;
        }

        arb_chebfun_t f, slope;
        test_truth t;

        arb_chebfun_init(f);
        arb_chebfun_init(slope);
        test_truth_init(&t, state, 0);
        draw(orders, &t, state);
        test_chebfun_of(f, state, &t, test_randrange(state, 1, 5), bits, 0);
        if (iter % 6 == 1)
            arb_add_error_2exp_si(f->a, -test_randrange(state, 3, 8));
        fmpq_poly_derivative(t.p, t.p);
        test_chebfun_of(slope, state, &t, test_randrange(state, 1, 5), bits, 0);
        arb_chebfun_roots_ends(found, f, slope, ends && orders[0], ends && orders[GRID], prec);
        check(found, orders, &t, sharp ? bits - 50 : 0, ends);
        arb_chebfun_clear(f);
        arb_chebfun_clear(slope);
        test_truth_clear(&t);
    }
    arb_chebroots_clear(found);
}
