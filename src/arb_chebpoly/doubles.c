#include "arb_chebpoly/internal.h"

void
chebd_set_chebpoly(chebd_t res, const arb_chebpoly_t f, const mag_t err, slong e)
{
    fmpz_t unit;
    fmpz_init_set_si(unit, e);
    fmpz_neg(unit, unit);
    chebd_set_scaled(res, f->coeffs, f->length, unit, 1);
    if (err != NULL)
        chebd_add_scaled_error(res, err, unit);
    fmpz_clear(unit);
}

void
chebd_get_chebpoly(arb_chebpoly_t res, const chebd_t f, slong e)
{
    arb_chebpoly_fit_length(res, f->length);
    chebd_get_scaled(res->coeffs, f, e);
    _arb_chebpoly_set_length(res, f->length);
    _arb_chebpoly_normalise(res);
}
