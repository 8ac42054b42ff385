#include "special/internal.h"

/* A box counts as wide from a radius of 2^-WIDE_BITS on. */
#define WIDE_BITS 16

void
special_narrow(arb_t x, const arb_t y, slong prec)
{
    if (!arb_is_finite(y))
        return;
    if (!arb_is_finite(x) || arb_contains(x, y))
        arb_set(x, y);
    else if (!arb_contains(y, x) && !arb_intersection(x, x, y, prec))
        arb_indeterminate(x);
}

void
special_narrow_acb(acb_t z, const acb_t w, slong prec)
{
    if (!acb_is_finite(z))
        acb_set(z, w);
    else if (acb_is_finite(w))
    {
        special_narrow(acb_realref(z), acb_realref(w), prec);
        special_narrow(acb_imagref(z), acb_imagref(w), prec);
    }
}

void
special_box_radius(mag_t res, const acb_t z)
{
    mag_hypot(res, arb_radref(acb_realref(z)), arb_radref(acb_imagref(z)));
}

int
special_box_is_wide(const acb_t z)
{
    return mag_cmp_2exp_si(arb_radref(acb_realref(z)), -WIDE_BITS) > 0 ||
           mag_cmp_2exp_si(arb_radref(acb_imagref(z)), -WIDE_BITS) > 0;
}
