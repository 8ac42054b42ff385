/* See doc/proofs/perov.rst, "product". */

#include "arb_perov/sample.h"

TEST(mul)
{
    for (slong iter = 0; iter < test_iterations(500); iter++)
    {
        const slong rows = test_randrange(state, 1, 9), inner = test_randrange(state, 0, 9);
        const slong cols = test_randrange(state, 1, 9), room = 81, size = 3 * room;
        mag_ptr a = _mag_vec_init(size), b = a + room, res = b + room;
        arb_ptr exact = _arb_vec_init(size + 1);

        for (slong i = 0; i < size; i++)
        {
            mag_randtest(a + i, state, iter % 2 ? 8 : 10);
            sample_get_arb(exact + i, a + i);
        }
        arb_perov_mul(res, a, b, rows, inner, cols);
        for (slong i = 0; i < rows * cols; i++)
        {
            arb_dot(exact + size, NULL, 0, exact + i / cols * inner, 1, exact + room + i % cols,
                    cols, inner, SAMPLE_PREC);
            CHECK(sample_is_just_above(res + i, exact + size, 1e-6));
        }
        _mag_vec_clear(a, size);
        _arb_vec_clear(exact, size + 1);
    }
}
