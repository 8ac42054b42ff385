#include "arb_abmat/sample.h"

TEST(sub)
{
    for (slong iter = 0; iter < test_iterations(150); iter++)
    {
        const slong n = test_randrange(state, 1, 20);
        arb_abmat_t a, b;
        arb_mat_t x, y;

        sample_init(a, x, state, n);
        sample_init(b, y, state, n);

        const slong h = FLINT_MAX(a->h, b->h), d = FLINT_MAX(a->d, b->d);
        arb_abmat_sub(a, b, a, SAMPLE_PREC);
        arb_mat_sub(x, y, x, SAMPLE_PREC);
        CHECK(sample_equal(a, x) && a->h == h && a->d == d);
        sample_clear(a, x);
        sample_clear(b, y);
    }
}
