#include "arb_abmat/layout.h"

void
arb_abmat_randtest(arb_abmat_t mat, flint_rand_t state, slong prec, slong mag_bits)
{
    for (slong j = 0; j < mat->n; j++)
    {
        abmat_span s;
        arb_ptr column = arb_abmat_column(&s, mat, j);
        for (slong i = 0; i < abmat_span_length(s); i++)
            arb_randtest_precise(column + i, state, prec, mag_bits);
    }
}
