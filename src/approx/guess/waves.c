#include <math.h>
#include "approx/refiner.h"
#include "base/spoil.h"

/* Oscillation is judged by the derivative of this order, at this many points. */
#define WAVE_ORDER 4
#define WAVE_POINTS 3

/* A function whose derivatives are large everywhere, compared with its range, oscillates. */
double
chebarb_approx_waves(ellipse_samples_t s, const arb_t range)
{
    double least = INFINITY;
    arb_t x;
    mag_t size;

    arb_init(x);
    mag_init(size);
    for (int i = 0; i < WAVE_POINTS; i++)
    {
        arb_set_d(x, 0.618 * (i - 0.9));
        arb_mul(x, x, s->half, s->prec);
        arb_add(x, x, s->mid, s->prec);
        chebarb_approx_taylor_coefficient(x, s, x, WAVE_ORDER);
        for (int k = 1; k <= WAVE_ORDER; k++)
        {
            arb_mul(x, x, s->half, MAG_BITS);
            arb_mul_ui(x, x, k, MAG_BITS);
        }
        arb_get_mag_lower(size, x);
        mag_div(size, size, arb_radref(range));
        mag_root(size, size, WAVE_ORDER);
        least = fmin(least, mag_get_d(size));
    }
    arb_clear(x);
    mag_clear(size);
    return chebarb_spoiled_double(least);
}
