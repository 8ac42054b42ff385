#include "chebarb/arb_perov.h"

/* The bisection stops at a relative width of 2^-RADIUS_BITS. */
#define RADIUS_BITS 16

static int
radius_is_below(mag_ptr scratch, mag_srcptr lambda, slong p, const mag_t t)
{
    for (slong i = 0; i < p * p; i++)
        mag_div(scratch + i, lambda + i, t);
    return arb_perov_resolvent(scratch, scratch, p);
}

static void
bisect(mag_t high, mag_t low, mag_ptr scratch, mag_srcptr lambda, slong p)
{
    mag_t t;
    mag_init(t);
    for (;;)
    {
        mag_mul_2exp_si(t, low, -RADIUS_BITS);
        mag_add(t, t, low);
        if (mag_cmp(high, t) <= 0)
            break;
        mag_mul(t, low, high);
        mag_sqrt(t, t);
        mag_swap(radius_is_below(scratch, lambda, p, t) ? high : low, t);
    }
    mag_clear(t);
}

/* See doc/proofs/perov.rst, "spectral radius". */
void
arb_perov_spectral_radius(mag_t res, mag_srcptr lambda, slong p)
{
    mag_t low, high;
    mag_init(low);
    mag_init(high);

    mag_inf(low);
    for (slong i = 0; i < p * p; i++)
        if (!mag_is_zero(lambda + i))
        {
            mag_min(low, low, lambda + i);
            mag_add(high, high, lambda + i);
        }

    if (!mag_is_special(high))
    {
        mag_ptr scratch = _mag_vec_init(p * p);
        if (radius_is_below(scratch, lambda, p, low))
            mag_zero(high);
        else
            bisect(high, low, scratch, lambda, p);
        _mag_vec_clear(scratch, p * p);
    }
    mag_swap(res, high);

    mag_clear(low);
    mag_clear(high);
}
