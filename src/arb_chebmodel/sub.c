/* See doc/proofs/models.rst, "linear operations". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_sub(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_chebmodel_t g, slong prec)
{
    arb_chebpoly_sub(res->poly, f->poly, g->poly, prec);
    mag_add(res->err_sup, f->err_sup, g->err_sup);
    mag_add(res->err_l1, f->err_l1, g->err_l1);
}
