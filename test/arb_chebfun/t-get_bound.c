#include "support/chebfun.h"

/* See doc/proofs/queries.rst, "midpoints". */
TEST(get_bound)
{
    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        arb_chebfun_t f;
        test_truth t;
        mag_t bound;

        arb_chebfun_init(f);
        mag_init(bound);
        test_truth_init(&t, state, test_randrange(state, 0, 8));
        arb_chebfun_get_bound(bound, f);
        CHECK(mag_is_inf(bound));
        test_chebfun_of(f, state, &t, test_randrange(state, 1, 9), 40, 0);
        arb_chebfun_get_bound(bound, f);
        CHECK(mag_cmp_2exp_si(bound, -40) >= 0 && mag_get_d(bound) < 1.001 * 0x1p-40);
        arb_chebfun_clear(f);
        mag_clear(bound);
        test_truth_clear(&t);
    }
}
