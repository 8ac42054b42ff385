#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_add(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g, slong prec)
{
    const slong len = FLINT_MAX(f->length, g->length);
    arb_chebpoly_fit_length(res, len);
    _arb_poly_add(res->coeffs, f->coeffs, f->length, g->coeffs, g->length, prec);
    _arb_chebpoly_set_length(res, len);
    _arb_chebpoly_normalise(res);
}
