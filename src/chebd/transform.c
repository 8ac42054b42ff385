/* See doc/proofs/double.rst, "transform". */

#include <string.h>
#include "chebd/kernels.h"

/* The error of one level, in units of CHEBD_UNIT. */
#define LEVEL_ERROR 5

slong
chebd_transform_size(slong len)
{
    return len <= 2 ? 2 : WORD(1) << FLINT_BIT_COUNT(len - 1);
}

double
chebd_transform_error(slong n)
{
    return (double) FLINT_BIT_COUNT(n) * (LEVEL_ERROR * CHEBD_UNIT);
}

double
chebd_value_error(double rms, slong n)
{
    return chebd_up(sqrt((double) n) * chebd_transform_error(n) * rms, 3);
}

/* See doc/proofs/double.rst, "sup norm". */
double
chebd_sup_from_grid(double max, slong degree, slong n)
{
    const double angle = CHEBD_PI_UP / 2 * (double) degree / (double) n;
    const double cosine = chebd_difference_down(1, angle * angle / 2);
    return cosine > 0 ? chebd_up(max / cosine, 1) : INFINITY;
}

void
chebd_transform(double * values, double * work, const double * c, slong len, slong n,
                chebd_ctx_t ctx)
{
    const chebd_twiddles w = chebd_ctx_twiddles(ctx, n);
    const slong half = n / 2;
    /* The levels alternate between two vectors, and must end in values. */
    double * from = FLINT_BIT_COUNT(n) % 2 ? values : work;
    double * to = from == values ? work : values;

    memset(from, 0, n * sizeof(double));
    if (len > 0)
        memcpy(from, c, FLINT_MIN(len, half + 1) * sizeof(double));
    from[half] *= w.re[1];
    for (slong k = half + 1; k < len; k++)
        from[half + n - k] = -c[k];

    for (slong groups = 1; groups < n; groups *= 2)
    {
        chebd_ctx_kernels(ctx, groups)->split(to, from, n, groups, w);
        double * done = to;
        to = from;
        from = done;
    }
}

void
chebd_transform_inverse(double * values, double * work, slong n, chebd_ctx_t ctx)
{
    const chebd_twiddles w = chebd_ctx_twiddles(ctx, n);
    const slong half = n / 2;
    double *from = values, *to = work;
    for (slong groups = half; groups >= 1; groups /= 2)
    {
        chebd_ctx_kernels(ctx, groups)->merge(to, from, n, groups, w);
        double * done = to;
        to = from;
        from = done;
    }

    const double scale = 1 / (double) n;
    for (slong k = 0; k < half; k++)
        values[k] = scale * from[k];
    values[half] = scale * from[half] * (2 * w.re[1]);
    for (slong k = 1; 2 * k <= half; k++)
    {
        const double low = from[half + k], high = from[n - k];
        values[half + k] = -scale * high;
        values[n - k] = -scale * low;
    }
}
