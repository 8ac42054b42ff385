/* Tests doc/proofs/queries.rst, "range". */

#include <math.h>
#include "support/chebfun.h"

/* Makes t a polynomial with rational critical points, some repeated, and finds its exact range. */
static void
draw(fmpq * range, test_truth * t, flint_rand_t state)
{
    slong count = test_randrange(state, 0, 9);
    fmpq * shares = _fmpq_vec_init(count + 2);
    fmpq_poly_t factor;
    fmpq_t x;

    fmpq_poly_init(factor);
    fmpq_init(x);
    fmpq_one(shares + count);
    for (slong i = 0; i < count; i++)
    {
        test_random_share(shares + i, state, n_randint(state, 2) ? 4 : 99);
        test_truth_point(x, t, shares + i);
        fmpq_poly_set_fmpq(factor, x);
        fmpq_poly_set_coeff_si(factor, 1, -1);
        fmpq_poly_mul(t->p, t->p, factor);
    }
    fmpq_poly_integral(t->p, t->p);
    fmpq_poly_set_coeff_si(t->p, 0, test_randrange(state, -1, 1));
    for (slong i = 0; i < count + 2; i++)
    {
        test_truth_value(x, t, shares + i);
        if (i == 0 || fmpq_cmp(x, range) < 0)
            fmpq_set(range, x);
        if (i == 0 || fmpq_cmp(x, range + 1) > 0)
            fmpq_set(range + 1, x);
    }
    _fmpq_vec_clear(shares, count + 2);
    fmpq_poly_clear(factor);
    fmpq_clear(x);
}

/* The hull of the Bernstein coefficients of the truth on each of `parts` equal parts. */
static void
bernstein_range(arb_t res, const test_truth * t, slong parts)
{
    slong n = FLINT_MAX(0, fmpq_poly_degree(t->p));
    arb_poly_t p, line;
    arb_t sum, term;

    arb_poly_init(p);
    arb_poly_init(line);
    arb_init(sum);
    arb_init(term);
    for (slong j = 0; j < parts; j++)
    {
        arb_poly_set_coeff_si(line, 0, t->a * parts + j * (t->b - t->a));
        arb_poly_set_coeff_si(line, 1, t->b - t->a);
        arb_set_si(term, parts);
        arb_poly_scalar_div(line, line, term, 256);
        arb_poly_set_fmpq_poly(p, t->p, 256);
        arb_poly_compose(p, p, line, 256);
        for (slong i = 0; i <= n; i++)
        {
            arb_zero(sum);
            for (slong k = 0, above = 1, below = 1; k <= i; k++)
            {
                arb_poly_get_coeff_arb(term, p, k);
                arb_div_si(term, term, below, 256);
                arb_addmul_si(sum, term, above, 256);
                above = above * (i - k) / (k + 1);
                below = below * (n - k) / (k + 1);
            }
            arb_union(res, i + j == 0 ? sum : res, sum, 256);
        }
    }
    arb_poly_clear(p);
    arb_poly_clear(line);
    arb_clear(sum);
    arb_clear(term);
}

/* The range is within each of the cheaper bounds: the sum of the Chebyshev coefficients, the
   Bernstein coefficients, and those after subdivision. */
static void
check_cheaper_bounds(arb_srcptr range, const arb_chebfun_t f, const test_truth * t, slong bits)
{
    arb_t hull;
    mag_t size;

    arb_init(hull);
    mag_init(size);
    for (slong parts = 0; parts <= 8; parts = 2 * parts + 1)
    {
        if (parts > 0)
            bernstein_range(hull, t, parts);
        for (slong i = 0; parts == 0 && i < f->length; i++)
        {
            arb_chebpoly_norm_l1(size, f->pieces[i].poly);
            mag_max(arb_radref(hull), arb_radref(hull), size);
        }
        arb_add_error_2exp_si(hull, 2 - bits);
        CHECK(arb_contains(hull, range) && arb_contains(hull, range + 1));
    }
    arb_clear(hull);
    mag_clear(size);
}

/* T_n has n + 1 equal extrema, none of which can be skipped. */
static void
check_chebyshev(slong n)
{
    arb_ptr range = _arb_vec_init(2);
    arb_chebmodel_t model;
    arb_chebfun_t f;

    arb_chebmodel_init(model);
    arb_chebfun_init(f);
    arb_chebfun_range(range, range + 1, f, 100);
    CHECK(!arb_is_finite(range) && !arb_is_finite(range + 1));
    arb_chebfun_set_chebmodel(f, model, f->a, f->b);
    arb_chebfun_range(range, range + 1, f, 100);
    CHECK(arb_is_zero(range) && arb_is_zero(range + 1));

    arb_chebpoly_set_coeff_si(f->pieces->poly, n, 1);
    arb_chebfun_range(range, range + 1, f, 100);
    CHECK(arb_contains_si(range, -1) && arb_contains_si(range + 1, 1));
    CHECK(arb_rel_accuracy_bits(range) > 94 && arb_rel_accuracy_bits(range + 1) > 94);
    arb_chebmodel_clear(model);
    arb_chebfun_clear(f);
    _arb_vec_clear(range, 2);
}

TEST(range)
{
    check_chebyshev(300);
    for (slong iter = 0; iter < test_iterations(600); iter++)
    {
        slong bits = iter % 2 ? test_randrange(state, 2, 16) : 80;
        slong prec = iter % 5 ? 128 : test_randrange(state, 4, 30);

        if (iter % 21 == 0)
        {
            bits = iter % 2 ? bits : 300;
            prec = 450;
        }

        arb_ptr range = _arb_vec_init(2);
        fmpq * exact = _fmpq_vec_init(2);
        arb_chebfun_t f;
        test_truth t;

        arb_chebfun_init(f);
        test_truth_init(&t, state, 1);
        draw(exact, &t, state);
        test_chebfun_of(f, state, &t, test_randrange(state, 1, 4), bits, 0);
        arb_chebfun_range(range, range + 1, f, prec);
        for (int i = 0; i < 2; i++)
        {
            CHECK(arb_is_finite(range + i) && arb_contains_fmpq(range + i, exact + i));
            CHECK(prec < 128 || mag_get_d(arb_radref(range + i)) < ldexp(2.5, (int) -bits));
        }
        if (prec == 128 && iter % 4 == 0)
            check_cheaper_bounds(range, f, &t, bits);
        _arb_vec_clear(range, 2);
        _fmpq_vec_clear(exact, 2);
        arb_chebfun_clear(f);
        test_truth_clear(&t);
    }
}
