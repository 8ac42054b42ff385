#include <math.h>
#include "arb_abmat/sample.h"

TEST(norm_l1)
{
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        const slong n = test_randrange(state, 1, 20);
        double exact = 0;
        arb_abmat_t a;
        arb_mat_t x;
        mag_t norm;

        mag_init(norm);
        sample_init(a, x, state, n);
        for (slong j = 0; j < n; j++)
        {
            double sum = 2;
            mag_set_ui(arb_radref(arb_abmat_entry(a, j, j)), 2);
            for (slong i = 0; i < n; i++)
                sum += fabs(arf_get_d(arb_midref(arb_mat_entry(x, i, j)), ARF_RND_NEAR));
            exact = fmax(exact, sum);
        }
        arb_abmat_norm_l1(norm, a);
        CHECK(exact <= mag_get_d(norm) && mag_get_d(norm) < 1.0001 * exact);
        sample_clear(a, x);
        mag_clear(norm);
    }
}
