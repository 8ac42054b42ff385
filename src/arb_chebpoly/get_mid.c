#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_get_mid(arb_chebpoly_t res, mag_t radii, const arb_chebpoly_t poly)
{
    arb_chebpoly_set(res, poly);
    mag_zero(radii);
    for (slong k = 0; k < res->length; k++)
    {
        mag_ptr radius = arb_radref(res->coeffs + k);
        if (!mag_is_zero(radius))
        {
            mag_add(radii, radii, radius);
            mag_zero(radius);
        }
    }
    _arb_chebpoly_normalise(res);
}
