#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_scalar_addmul(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_t c, slong prec)
{
    arb_t scalar; /* a copy, since c may be one of res's coefficients */
    arb_init(scalar);
    arb_set(scalar, c);
    arb_chebpoly_fit_length(res, f->length);
    _arb_vec_scalar_addmul(res->coeffs, f->coeffs, f->length, scalar, prec);
    res->length = FLINT_MAX(res->length, f->length);
    _arb_chebpoly_normalise(res);
    arb_clear(scalar);
}
