#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_neg(arb_chebpoly_t res, const arb_chebpoly_t f)
{
    arb_chebpoly_fit_length(res, f->length);
    _arb_vec_neg(res->coeffs, f->coeffs, f->length);
    _arb_chebpoly_set_length(res, f->length);
}
