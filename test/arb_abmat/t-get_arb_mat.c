#include "arb_abmat/sample.h"

TEST(get_arb_mat)
{
    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        const slong n = test_randrange(state, 1, 20);
        arb_abmat_t a, b;
        arb_mat_t x, y;

        sample_init(a, x, state, n);
        sample_init(b, y, state, n);
        arb_abmat_get_arb_mat(y, a);
        for (slong i = 0; i < n; i++)
            for (slong j = 0; j < n; j++)
                if (i <= a->h || FLINT_ABS(i - j) <= a->d)
                    CHECK(arb_equal(arb_mat_entry(y, i, j), arb_abmat_entry(a, i, j)));
                else
                    CHECK(arb_is_zero(arb_mat_entry(y, i, j)) && arb_abmat_entry(a, i, j) == NULL);
        sample_clear(a, x);
        sample_clear(b, y);
    }
}
