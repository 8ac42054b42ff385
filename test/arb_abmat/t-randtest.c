#include "arb_abmat/sample.h"

TEST(randtest)
{
    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        const slong n = test_randrange(state, 1, 20);
        arb_abmat_t a, b;
        arb_mat_t x, y;

        sample_init(a, x, state, n);
        sample_init(b, y, state, n);
        arb_abmat_set(b, a);
        arb_abmat_randtest(b, state, 64, 4);
        CHECK(b->n == n && b->h == a->h && b->d == a->d);
        CHECK(n < 8 || !sample_equal(b, x));
        sample_clear(a, x);
        sample_clear(b, y);
    }
}
