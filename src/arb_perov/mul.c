#include "chebarb/arb_perov.h"

/* From this many rows, columns and terms on, the product is formed in doubles. */
#define LEAST_DOUBLE_SIZE 6
#define MOST_DOUBLE_TERMS (WORD(1) << 19)

/* Numbers with exponents up to this in size have products that neither overflow nor underflow. */
#define DOUBLE_RANGE 480

/* x exactly, if it is within that range, and otherwise 0. */
static double
in_range(const mag_t x)
{
    return mag_cmp_2exp_si(x, -DOUBLE_RANGE) > 0 && mag_cmp_2exp_si(x, DOUBLE_RANGE) < 0
               ? mag_get_d(x)
               : 0;
}

/* Sums the terms whose factors are both within range in doubles, and then adds the others;
   see doc/proofs/perov.rst, "product". */
static void
mul_in_doubles(mag_ptr res, mag_srcptr a, mag_srcptr b, slong rows, slong inner, slong cols)
{
    double * x = flint_malloc((rows + cols) * inner * sizeof(double));
    double * y = x + rows * inner; /* b, by columns */

    for (slong i = 0; i < rows * inner; i++)
        x[i] = in_range(a + i);
    for (slong k = 0; k < inner * cols; k++)
        y[k % cols * inner + k / cols] = in_range(b + k);
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < cols; j++)
        {
            double sum = 0;

            for (slong k = 0; k < inner; k++)
                sum += x[i * inner + k] * y[j * inner + k];
            mag_set_d(res + i * cols + j, sum * (1 + 0x1p-31));
        }
    for (slong i = 0; i < rows * inner; i++)
        for (slong j = 0; j < cols && x[i] == 0 && !mag_is_zero(a + i); j++)
            mag_addmul(res + i / inner * cols + j, a + i, b + i % inner * cols + j);
    for (slong k = 0; k < inner; k++)
        for (slong j = 0; j < cols; j++)
        {
            mag_srcptr entry = b + k * cols + j;

            for (slong i = 0; i < rows && y[j * inner + k] == 0 && !mag_is_zero(entry); i++)
                if (x[i * inner + k] != 0)
                    mag_addmul(res + i * cols + j, a + i * inner + k, entry);
        }
    flint_free(x);
}

void
arb_perov_mul(mag_ptr res, mag_srcptr a, mag_srcptr b, slong rows, slong inner, slong cols)
{
    if (FLINT_MIN(inner, FLINT_MIN(rows, cols)) >= LEAST_DOUBLE_SIZE && inner <= MOST_DOUBLE_TERMS)
    {
        mul_in_doubles(res, a, b, rows, inner, cols);
        return;
    }
    for (slong i = 0; i < rows; i++)
        for (slong j = 0; j < cols; j++)
        {
            mag_ptr sum = res + i * cols + j;
            mag_zero(sum);
            for (slong k = 0; k < inner; k++)
                mag_addmul(sum, a + i * inner + k, b + k * cols + j);
        }
}
