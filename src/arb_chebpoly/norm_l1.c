#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_norm_l1(mag_t res, const arb_chebpoly_t f)
{
    mag_t term;
    mag_init(term);
    mag_zero(res);
    /* From the small end, so that few roundings are relative to the whole sum. */
    for (slong k = f->length - 1; k >= 0; k--)
    {
        arb_get_mag(term, f->coeffs + k);
        mag_add(res, res, term);
    }
    mag_clear(term);
}

void
arb_chebpoly_norm_l1_lower(mag_t res, const arb_chebpoly_t f)
{
    mag_t term;
    mag_init(term);
    mag_zero(res);
    for (slong k = f->length - 1; k >= 0; k--)
    {
        if (!arb_is_finite(f->coeffs + k))
            continue;
        arb_get_mag_lower(term, f->coeffs + k);
        mag_add_lower(res, res, term);
    }
    mag_clear(term);
}
