#include <string.h>
#include "chebd/kernels.h"

/* Sets values[j] to the sum of c_k cos(j k pi / n) over k <= n, and destroys c, after which there
   is space for 3 n / 2 more. The odd j are a transform's points; the even ones halve n. */
static void
cosine_sums(double * values, double * c, slong n, chebd_ctx_t ctx)
{
    double * odd = c + n + 1;
    chebd_ctx_twiddles(ctx, n / 2);
    for (slong m = n / 2; m >= 1; m /= 2)
    {
        for (slong k = 0; k < m; k++)
        {
            odd[k] = c[k] - c[2 * m - k];
            c[k] += c[2 * m - k];
        }
        if (m == 1)
        {
            values[n / 2] = odd[0];
            break;
        }
        chebd_transform(odd + m, odd + 2 * m, odd, m, m, ctx);
        const slong stride = n / (2 * m);
        for (slong i = 0; i < m; i++)
            values[(2 * i + 1) * stride] = odd[m + chebd_transform_index(i, m)];
    }
    values[0] = c[0] + c[1];
    values[n] = c[0] - c[1];
}

void
chebd_evaluate_nodes(double * values, const chebd_t f, slong n, chebd_ctx_t ctx)
{
    double * c = chebd_ctx_scratch(ctx, 3 * n);
    memset(c, 0, (n + 1) * sizeof(double));
    for (slong k = 0; k < f->length; k++)
    {
        const slong alias = k & (2 * n - 1);
        c[FLINT_MIN(alias, 2 * n - alias)] += f->c[k];
    }
    cosine_sums(values, c, n, ctx);
}

void
chebd_interpolate(chebd_t res, const double * values, slong n, chebd_ctx_t ctx)
{
    double * c = chebd_ctx_scratch(ctx, 3 * n);
    const double scale = 2 / (double) n;
    for (slong j = 0; j <= n; j++)
        c[j] = scale * values[j];
    c[0] /= 2;
    c[n] /= 2;
    chebd_resize(res, n + 1);
    cosine_sums(res->c, c, n, ctx);
    res->c[0] /= 2;
    res->c[n] /= 2;
    res->err = 0;
}
