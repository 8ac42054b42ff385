#include <math.h>
#include "ellipse/internal.h"
#include "base/spoil.h"
#include "chebd/internal.h"

/* What a transform in double precision leaves of a coefficient that is zero. */
#define ROUNDING_NOISE 1e-14

void
ellipse_samples_envelope(double * res, const ellipse_samples_t s, slong n)
{
    chebd_ctx_t ctx;
    chebd_t series;
    arf_t x, size;

    chebd_ctx_init(ctx);
    chebd_init(series);
    arf_init(x);
    arf_init(size);
    arf_set_mag(size, s->size);
    if (arf_is_zero(size))
        arf_one(size);
    for (slong j = 0; j <= n; j++)
    {
        arf_div(x, arb_midref(s->values + j * (s->n / n)), size, 53, ARF_RND_DOWN);
        res[j] = arf_get_d(x, ARF_RND_DOWN);
    }
    chebd_interpolate(series, res, n, ctx);
    arf_set_mag(x, s->noise);
    arf_div(x, x, size, MAG_BITS, ARF_RND_UP);

    double noise = fmax(ROUNDING_NOISE, 2 * arf_get_d(x, ARF_RND_UP)), largest = 0;

    for (slong k = n; k >= 0; k--)
    {
        if (k < series->length && fabs(series->c[k]) > noise)
            largest = fmax(largest, fabs(series->c[k]));
        res[k] = largest;
    }
    chebarb_spoil_doubles(res, n + 1);
    chebd_ctx_clear(ctx);
    chebd_clear(series);
    arf_clear(x);
    arf_clear(size);
}
