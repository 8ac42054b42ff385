#include "arb_abmat/sample.h"

TEST(scalar_mul)
{
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        const slong n = test_randrange(state, 1, 20);
        arb_abmat_t a, b;
        arb_mat_t x, y;

        sample_init(a, x, state, n);
        sample_init(b, y, state, n);

        arb_ptr c = sample_vector(state, 1);
        arb_abmat_scalar_mul(b, a, c, SAMPLE_PREC);
        arb_mat_scalar_mul_arb(y, x, c, SAMPLE_PREC);
        CHECK(sample_equal(b, y));
        _arb_vec_clear(c, 1);
        sample_clear(a, x);
        sample_clear(b, y);
    }
}
