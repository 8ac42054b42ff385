#include "arb_abmat/layout.h"

void
arb_abmat_norm_l1(mag_t res, const arb_abmat_t mat)
{
    mag_t sum, t;
    mag_init(sum);
    mag_init(t);
    mag_zero(res);
    for (slong j = 0; j < mat->n; j++)
    {
        abmat_span s;
        arb_srcptr column = arb_abmat_column(&s, mat, j);
        mag_zero(sum);
        for (slong i = 0; i < abmat_span_length(s); i++)
        {
            arb_get_mag(t, column + i);
            mag_add(sum, sum, t);
        }
        mag_max(res, res, sum);
    }
    mag_clear(sum);
    mag_clear(t);
}
