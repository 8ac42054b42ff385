/* See doc/proofs/interpolation.rst, "sums and products". */

#include "arb_interpmodel/interpmodel.h"

void
arb_interpmodel_neg(arb_interpmodel_t res, const arb_interpmodel_t f)
{
    arb_chebpoly_neg(res->coeffs, f->coeffs);
    mag_set(res->err, f->err);
}
