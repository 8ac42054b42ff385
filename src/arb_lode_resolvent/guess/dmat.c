#include <math.h>
#include <string.h>
#include "arb_lode_resolvent/guess/dmat.h"

/* Loops take this many entries at a time, which compilers turn into vector code. */
#define LANES 4

void
resolvent_row_addmul(double * restrict res, const double * restrict row, double c, slong len)
{
    slong j = 0;

    if (c == 0)
        return;
    for (; j + LANES <= len; j += LANES)
        for (slong l = 0; l < LANES; l++)
            res[j + l] += c * row[j + l];
    for (; j < len; j++)
        res[j] += c * row[j];
}

void
resolvent_dmat_mul(double * res, const double * a, const double * b, slong p)
{
    memset(res, 0, p * p * sizeof(double));
    for (slong i = 0; i < p; i++)
        for (slong k = 0; k < p; k++)
            resolvent_row_addmul(res + i * p, b + k * p, a[i * p + k], p);
}

double
resolvent_dmat_norm(const double * a, slong p)
{
    double norm = 0;

    for (slong i = 0; i < p; i++)
    {
        double sum = 0;

        for (slong j = 0; j < p; j++)
            sum += fabs(a[i * p + j]);
        norm = sum <= norm ? norm : sum;
    }
    return norm;
}

/* Moves row `from`, times c, to row `to`, and the old row `to` to row `from`. */
static void
raise_row(double * a, slong to, slong from, double c, slong p)
{
    for (slong j = 0; j < p; j++)
    {
        const double x = a[from * p + j];

        a[from * p + j] = a[to * p + j];
        a[to * p + j] = c * x;
    }
}

/* The row from k on with the largest entry in column k. */
static slong
pivot_row(const double * a, slong k, slong p)
{
    slong pivot = k;

    for (slong i = k + 1; i < p; i++)
        if (fabs(a[i * p + k]) > fabs(a[pivot * p + k]))
            pivot = i;
    return pivot;
}

int
resolvent_dmat_invert(double * res, double * a, slong p)
{
    for (slong i = 0; i < p; i++)
        for (slong j = 0; j < p; j++)
            res[i * p + j] = i == j;
    for (slong k = 0; k < p; k++)
    {
        const slong pivot = pivot_row(a, k, p);
        const double c = 1 / a[pivot * p + k];

        if (!isfinite(c))
            return 0;
        raise_row(a, k, pivot, c, p);
        raise_row(res, k, pivot, c, p);
        for (slong i = 0; i < p; i++)
        {
            if (i == k)
                continue;
            resolvent_row_addmul(res + i * p, res + k * p, -a[i * p + k], p);
            resolvent_row_addmul(a + i * p, a + k * p, -a[i * p + k], p);
        }
    }
    return 1;
}

int
resolvent_dmat_inverse(double * res, const double * a, double * scratch, slong p)
{
    memcpy(scratch, a, p * p * sizeof(double));
    return resolvent_dmat_invert(res, scratch, p);
}

int
resolvent_dmat_solve(double * x, double * a, slong p)
{
    for (slong k = 0; k < p; k++)
    {
        const slong pivot = pivot_row(a, k, p);
        const double c = 1 / a[pivot * p + k];

        if (!isfinite(c))
            return 0;
        raise_row(a, k, pivot, c, p);
        raise_row(x, k, pivot, c, 1);
        for (slong i = 0; i < p; i++)
        {
            if (i == k)
                continue;
            x[i] -= a[i * p + k] * x[k];
            resolvent_row_addmul(a + i * p + k, a + k * p + k, -a[i * p + k], p - k);
        }
    }
    return 1;
}
