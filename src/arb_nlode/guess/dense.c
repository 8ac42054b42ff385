#include <math.h>
#include "arb_nlode/guess/collocation.h"

void
nlode_dense_init(nlode_dense * m, slong rows, slong cols, slong pivots)
{
    *m = (nlode_dense){rows,   cols,
                       pivots, flint_calloc(rows * (cols + 1) + 1, sizeof(double)),
                       NULL,   flint_calloc(pivots + 1, sizeof(slong))};
    m->scales = m->entries + rows * cols;
}

void
nlode_dense_clear(nlode_dense * m)
{
    flint_free(m->entries);
    flint_free(m->swaps);
}

static void
scale_rows(nlode_dense * m, const double * sizes)
{
    for (slong i = 0; i < m->rows; i++)
    {
        double *row = m->entries + i * m->cols, largest = 0;

        for (slong j = 0; j < m->cols; j++)
        {
            const double size = fabs(row[j]) * sizes[j];

            largest = size > largest ? size : largest;
        }
        m->scales[i] = largest > 0 ? 1 / largest : 1;
        for (slong j = 0; j < m->cols; j++)
            row[j] *= m->scales[i];
    }
}

/* Written out in fours, which compilers turn into vector code. */
static void
subtract_multiple(double * restrict row, const double * restrict pivot, double c, slong len)
{
    slong j = 0;

    for (; j + 4 <= len; j += 4)
    {
        row[j] -= c * pivot[j];
        row[j + 1] -= c * pivot[j + 1];
        row[j + 2] -= c * pivot[j + 2];
        row[j + 3] -= c * pivot[j + 3];
    }
    for (; j < len; j++)
        row[j] -= c * pivot[j];
}

int
nlode_dense_factor(nlode_dense * m, const double * sizes)
{
    const slong cols = m->cols;

    scale_rows(m, sizes);
    for (slong k = 0; k < m->pivots; k++)
    {
        double * pivot = m->entries + k * cols;
        slong best = k;

        for (slong i = k + 1; i < m->rows; i++)
            if (fabs(m->entries[i * cols + k]) > fabs(m->entries[best * cols + k]))
                best = i;
        m->swaps[k] = best;
        for (slong j = k; j < cols && best != k; j++)
        {
            const double held = pivot[j];

            pivot[j] = m->entries[best * cols + j];
            m->entries[best * cols + j] = held;
        }
        if (!isnormal(pivot[k]))
            return 0;
        for (double * row = pivot + cols; row < m->entries + m->rows * cols; row += cols)
            if (row[k] != 0)
            {
                row[k] /= pivot[k];
                subtract_multiple(row + k + 1, pivot + k + 1, row[k], cols - k - 1);
            }
    }
    return 1;
}

void
nlode_dense_forward(double * b, const nlode_dense * m)
{
    for (slong i = 0; i < m->rows; i++)
        b[i] *= m->scales[i];
    for (slong k = 0; k < m->pivots; k++)
    {
        const double held = b[m->swaps[k]];

        b[m->swaps[k]] = b[k];
        b[k] = held;
        for (slong i = k + 1; i < m->rows; i++)
            b[i] -= m->entries[i * m->cols + k] * held;
    }
}

void
nlode_dense_back(double * x, const nlode_dense * m)
{
    for (slong k = m->pivots - 1; k >= 0; k--)
    {
        const double * row = m->entries + k * m->cols;
        double sum = x[k];

        for (slong j = k + 1; j < m->cols; j++)
            sum -= row[j] * x[j];
        x[k] = sum / row[k];
    }
}
