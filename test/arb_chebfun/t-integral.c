/* Tests doc/proofs/queries.rst, "value and integral". */

#include "support/chebfun.h"

TEST(integral)
{
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        fmpq_t share, low, high;
        arb_chebfun_t f;
        test_truth t;
        arb_t sum;

        arb_chebfun_init(f);
        fmpq_init(share);
        fmpq_init(low);
        fmpq_init(high);
        arb_init(sum);
        test_truth_init(&t, state, test_randrange(state, 0, 12));
        arb_chebfun_integral(sum, f, 64);
        CHECK(!arb_is_finite(sum));

        test_chebfun_of(f, state, &t, test_randrange(state, 1, 20), 60, iter % 2 ? 1 : -1);
        arb_chebfun_integral(sum, f, 128);
        fmpq_poly_integral(t.p, t.p);
        test_truth_value(low, &t, share);
        fmpq_one(share);
        test_truth_value(high, &t, share);
        fmpq_sub(high, high, low);
        CHECK(arb_contains_fmpq(sum, high));
        CHECK(mag_get_d(arb_radref(sum)) < 1.001 * 0x1p-60 * (double) (t.b - t.a));

        arb_chebfun_clear(f);
        fmpq_clear(share);
        fmpq_clear(low);
        fmpq_clear(high);
        arb_clear(sum);
        test_truth_clear(&t);
    }
}
