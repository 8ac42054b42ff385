#include "arb_abmat/internal.h"

/* The loop is unrolled so that compilers vectorise it at -O2. */
void
arb_abmat_axpy_d(double * restrict res, double c, const double * restrict vec, slong len)
{
    slong i = 0;
    for (; i + 4 <= len; i += 4)
        for (int k = 0; k < 4; k++)
            res[i + k] += c * vec[i + k];
    for (; i < len; i++)
        res[i] += c * vec[i];
}
