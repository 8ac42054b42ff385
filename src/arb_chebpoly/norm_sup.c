#include "arb_chebpoly/scale.h"
#include "chebarb/arb_chebpoly.h"
#include "chebd/internal.h"

void
arb_chebpoly_norm_sup(mag_t lower, mag_t upper, const arb_chebpoly_t f, double ratio)
{
    mag_zero(lower);
    if (!arb_chebpoly_is_finite(f))
    {
        mag_inf(upper);
        return;
    }

    fmpz_t unit;
    chebd_t scaled;
    chebd_ctx_t ctx;
    fmpz_init(unit);
    chebd_init(scaled);
    chebd_ctx_init(ctx);

    _arb_chebpoly_top_exponent(unit, f->coeffs, f->length);
    chebd_set_scaled(scaled, f->coeffs, f->length, unit, 0);
    chebd_norm_sup(lower, upper, scaled, ratio, ctx);
    mag_mul_2exp_fmpz(lower, lower, unit);
    mag_mul_2exp_fmpz(upper, upper, unit);

    mag_t radii;
    mag_init(radii);
    _arb_chebpoly_radii_sum(radii, f->coeffs, f->length);
    if (!mag_is_zero(radii))
    {
        mag_sub_lower(lower, lower, radii);
        mag_add(upper, upper, radii);
    }

    mag_clear(radii);
    fmpz_clear(unit);
    chebd_clear(scaled);
    chebd_ctx_clear(ctx);
}
