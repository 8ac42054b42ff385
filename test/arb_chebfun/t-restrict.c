/* Tests arb_chebfun_restrict and arb_chebfun_get_chebmodel; see doc/proofs/queries.rst, "cells". */

#include "support/chebfun.h"

/* Makes t the same function of the share of [lo, hi], on [0, 1]. */
static void
zoom(test_truth * t, const fmpq_t lo, const fmpq_t hi)
{
    fmpq_poly_t line;
    fmpq_t x, y;

    fmpq_poly_init(line);
    fmpq_init(x);
    fmpq_init(y);
    test_truth_point(x, t, lo);
    test_truth_point(y, t, hi);
    fmpq_sub(y, y, x);
    fmpq_poly_set_coeff_fmpq(line, 0, x);
    fmpq_poly_set_coeff_fmpq(line, 1, y);
    fmpq_poly_compose(t->p, t->p, line);
    t->a = 0;
    t->b = 1;
    fmpq_poly_clear(line);
    fmpq_clear(x);
    fmpq_clear(y);
}

TEST(restrict)
{
    for (slong iter = 0; iter < test_iterations(200); iter++)
    {
        slong prec = iter % 4 ? 128 : test_randrange(state, 8, 60);
        arb_chebmodel_t model;
        arb_chebfun_t f, g;
        fmpq_t lo, hi, x;
        test_truth t;
        mag_t bound;

        arb_chebmodel_init(model);
        arb_chebfun_init(f);
        arb_chebfun_init(g);
        fmpq_init(lo);
        fmpq_init(hi);
        fmpq_init(x);
        mag_init(bound);
        test_truth_init(&t, state, test_randrange(state, 0, 20));
        test_chebfun_of(f, state, &t, test_randrange(state, 1, 9), 60, iter % 2 ? 1 : -1);
        while (fmpq_cmp(lo, hi) >= 0)
        {
            arb_chebfun_restrict(g, f, lo, hi, prec);
            arb_chebfun_get_chebmodel(model, f, lo, hi, prec);
            CHECK(g->length == 0 && mag_is_inf(model->err_sup));
            test_random_share(lo, state, 12);
            test_random_share(hi, state, 12);
        }

        arb_chebfun_get_chebmodel(model, f, lo, hi, prec);
        arb_chebfun_set_chebmodel(g, model, f->a, f->b);
        arb_chebfun_restrict(f, f, lo, hi, prec);
        test_truth_point(x, &t, lo);
        CHECK(arb_contains_fmpq(f->a, x));
        test_truth_point(x, &t, hi);
        CHECK(arb_contains_fmpq(f->b, x));
        zoom(&t, lo, hi);
        test_chebfun_holds(f, state, &t);
        test_chebfun_holds(g, state, &t);
        arb_chebfun_get_bound(bound, f);
        CHECK(prec < 128 || mag_get_d(bound) < 1.01 * 0x1p-60);
        arb_chebfun_get_bound(bound, g);
        CHECK(prec < 128 || mag_get_d(bound) < 1.5 * 0x1p-60);

        arb_chebmodel_clear(model);
        arb_chebfun_clear(f);
        arb_chebfun_clear(g);
        fmpq_clear(lo);
        fmpq_clear(hi);
        fmpq_clear(x);
        mag_clear(bound);
        test_truth_clear(&t);
    }
}
