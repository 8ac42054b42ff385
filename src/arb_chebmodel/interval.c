#include "arb_chebmodel/nonlinear.h"

void
chebmodel_interval_init(chebmodel_interval_t x)
{
    arf_init(x->lo);
    arf_init(x->hi);
}

void
chebmodel_interval_clear(chebmodel_interval_t x)
{
    arf_clear(x->lo);
    arf_clear(x->hi);
}

void
chebmodel_interval_widen(chebmodel_interval_t res, const chebmodel_interval_t x, const mag_t margin,
                         slong prec)
{
    arf_t m;

    arf_init(m);
    arf_set_mag(m, margin);
    arf_sub(res->lo, x->lo, m, prec, ARF_RND_FLOOR);
    arf_add(res->hi, x->hi, m, prec, ARF_RND_CEIL);
    arf_clear(m);
}

void
chebmodel_interval_width(mag_t res, const chebmodel_interval_t x)
{
    arf_t width;

    arf_init(width);
    arf_sub(width, x->hi, x->lo, MAG_BITS, ARF_RND_UP);
    arf_get_mag(res, width);
    arf_clear(width);
}
