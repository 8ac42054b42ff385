#include "chebarb/arb_perov.h"

void
arb_perov_mul(mag_ptr res, mag_srcptr a, mag_srcptr b, slong rows, slong inner, slong cols)
{
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < cols; j++)
        {
            mag_ptr sum = res + i * cols + j;
            mag_zero(sum);
            for (slong k = 0; k < inner; k++)
                mag_addmul(sum, a + i * inner + k, b + k * cols + j);
        }
}
