#include "arb_abmat/sample.h"

TEST(addmul_sparse_vec)
{
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        const slong n = test_randrange(state, 1, 30);
        arb_abmat_t a;
        arb_mat_t x;

        sample_init(a, x, state, n);

        const slong centre = test_randrange(state, 0, n - 1);
        const slong h = test_randrange(state, 0, 3), d = test_randrange(state, 0, 3);

        arb_ptr v = sample_vector(state, n), res = _arb_vec_init(n);

        for (int k = 0; k < 2; k++)
            arb_abmat_addmul_sparse_vec(res, a, v, centre, h, d, SAMPLE_PREC);
        for (slong i = h + 1; i < n; i++)
            if (FLINT_ABS(i - centre) > d)
                arb_zero(v + i);
        sample_check_product(res, x, v, 2);
        _arb_vec_clear(v, n);
        _arb_vec_clear(res, n);
        sample_clear(a, x);
    }
}
