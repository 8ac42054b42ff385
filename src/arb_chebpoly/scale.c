#include "arb_chebpoly/scale.h"

void
_arb_chebpoly_top_exponent(fmpz_t res, arb_srcptr vec, slong len)
{
    const fmpz * top = NULL;
    for (slong k = 0; k < len; k++)
    {
        arf_srcptr mid = arb_midref(vec + k);
        if (!arf_is_special(mid) && (top == NULL || _fmpz_sub_small(ARF_EXPREF(mid), top) > 0))
            top = ARF_EXPREF(mid);
    }
    if (top == NULL)
        fmpz_zero(res);
    else
        fmpz_set(res, top);
}

void
_arb_chebpoly_radii_sum(mag_t res, arb_srcptr vec, slong len)
{
    mag_zero(res);
    for (slong k = len - 1; k >= 0; k--)
        if (!mag_is_zero(arb_radref(vec + k)))
            mag_add(res, res, arb_radref(vec + k));
}
