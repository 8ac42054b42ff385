#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_scalar_mul(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_t c, slong prec)
{
    arb_t scalar; /* a copy, since c may be one of res's coefficients */
    arb_init(scalar);
    arb_set(scalar, c);
    arb_chebpoly_fit_length(res, f->length);
    _arb_vec_scalar_mul(res->coeffs, f->coeffs, f->length, scalar, prec);
    _arb_chebpoly_set_length(res, f->length);
    _arb_chebpoly_normalise(res);
    arb_clear(scalar);
}

void
arb_chebpoly_scalar_mul_2exp_si(arb_chebpoly_t res, const arb_chebpoly_t f, slong e)
{
    arb_chebpoly_fit_length(res, f->length);
    _arb_vec_scalar_mul_2exp_si(res->coeffs, f->coeffs, f->length, e);
    _arb_chebpoly_set_length(res, f->length);
}
