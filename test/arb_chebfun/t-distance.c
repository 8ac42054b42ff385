/* Tests doc/proofs/queries.rst, "distance" and "cells". */

#include "support/chebfun.h"

/* Adds 2^-bits (1 - (s - peak)^2)^n, in the share s, whose sup norm is 2^-bits. */
static void
add_bump(test_truth * t, flint_rand_t state, slong bits)
{
    fmpq_poly_t bump;
    fmpq_t peak;

    fmpq_poly_init(bump);
    fmpq_init(peak);
    test_random_share(peak, state, 97);
    test_truth_point(peak, t, peak);
    fmpq_poly_set_fmpq(bump, peak);
    fmpq_poly_set_coeff_si(bump, 1, -1);
    fmpq_poly_scalar_div_si(bump, bump, t->b - t->a);
    fmpq_poly_mul(bump, bump, bump);
    fmpq_poly_si_sub(bump, 1, bump);
    fmpq_poly_pow(bump, bump, n_randint(state, 8));
    fmpq_poly_scalar_div_si(bump, bump, WORD(1) << bits);
    fmpq_poly_add(t->p, t->p, bump);
    fmpq_poly_clear(bump);
    fmpq_clear(peak);
}

TEST(distance)
{
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        slong bits = test_randrange(state, 0, 28), extra = iter % 2 ? 3 : 40;
        slong prec = iter % 5 ? 128 : test_randrange(state, 8, 40);
        int side = n_randint(state, 2) ? 1 : -1;
        arb_chebfun_t f, g;
        mag_t lower, upper;
        test_truth t;

        arb_chebfun_init(f);
        arb_chebfun_init(g);
        mag_init(lower);
        mag_init(upper);
        test_truth_init(&t, state, test_randrange(state, 0, 12));
        test_chebfun_of(f, state, &t, test_randrange(state, 1, 7), bits + extra, side);
        arb_chebfun_distance(lower, upper, f, g, 1.01, prec);
        CHECK(mag_is_zero(lower) && mag_is_inf(upper));

        add_bump(&t, state, bits);
        test_chebfun_of(g, state, &t, test_randrange(state, 1, 7), bits + extra, -side);
        arb_chebfun_distance(lower, upper, f, g, 1.01, prec);
        CHECK(mag_cmp_2exp_si(lower, -bits) <= 0 && mag_cmp_2exp_si(upper, -bits) >= 0);
        if (extra == 40 && prec == 128)
            CHECK(mag_get_d(upper) <= 1.0101 * mag_get_d(lower));

        arb_chebfun_clear(f);
        arb_chebfun_clear(g);
        mag_clear(lower);
        mag_clear(upper);
        test_truth_clear(&t);
    }
}
