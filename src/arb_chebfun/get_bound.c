#include "arb_chebfun/internal.h"

/* See doc/proofs/queries.rst, "midpoints". */
void
arb_chebfun_piece_bound(mag_t res, const arb_chebmodel_t f)
{
    mag_min(res, f->err_sup, f->err_l1);
    for (slong k = 0; k < f->poly->length; k++)
    {
        arb_srcptr c = f->poly->coeffs + k;

        if (!arf_is_finite(arb_midref(c)))
            mag_inf(res);
        else if (!mag_is_zero(arb_radref(c)))
            mag_add(res, res, arb_radref(c));
    }
}

void
arb_chebfun_get_bound(mag_t res, const arb_chebfun_t f)
{
    mag_t bound;

    mag_init(bound);
    if (f->length == 0)
        mag_inf(res);
    else
        mag_zero(res);
    for (slong i = 0; i < f->length; i++)
    {
        arb_chebfun_piece_bound(bound, f->pieces + i);
        mag_max(res, res, bound);
    }
    mag_clear(bound);
}
