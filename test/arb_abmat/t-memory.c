#include "arb_abmat/sample.h"

TEST(memory)
{
    for (slong iter = 0; iter < test_iterations(200); iter++)
    {
        arb_abmat_t a, b;
        arb_mat_t x, y;

        sample_init(a, x, state, test_randrange(state, 1, 20));
        sample_init(b, y, state, test_randrange(state, 1, 20));
        arb_abmat_swap(a, b);
        CHECK(sample_equal(a, y) && sample_equal(b, x));
        arb_abmat_set(a, b);
        arb_abmat_set(a, a);
        arb_abmat_randtest(b, state, 64, 4);
        CHECK(sample_equal(a, x) && a->h == b->h && a->d == b->d);
        CHECK(b->n < 8 || !sample_equal(b, x));
        arb_abmat_one(b);
        arb_mat_one(x);
        CHECK(sample_equal(b, x));
        sample_clear(a, x);
        sample_clear(b, y);
    }
}
