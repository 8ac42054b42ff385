/* See doc/proofs/models.rst, "linear operations". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_neg(arb_chebmodel_t res, const arb_chebmodel_t f)
{
    arb_chebpoly_neg(res->poly, f->poly);
    mag_set(res->err_sup, f->err_sup);
    mag_set(res->err_l1, f->err_l1);
}
