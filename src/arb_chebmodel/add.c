/* See doc/proofs/models.rst, "linear operations". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_add(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_chebmodel_t g, slong prec)
{
    arb_chebpoly_add(res->poly, f->poly, g->poly, prec);
    mag_add(res->err_sup, f->err_sup, g->err_sup);
    mag_add(res->err_l1, f->err_l1, g->err_l1);
}

void
arb_chebmodel_add_arb(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_t c, slong prec)
{
    arb_t sum;

    arb_init(sum);
    arb_chebpoly_get_coeff_arb(sum, f->poly, 0);
    arb_add(sum, sum, c, prec);
    arb_chebmodel_set(res, f);
    arb_chebpoly_set_coeff_arb(res->poly, 0, sum);
    arb_clear(sum);
}
