/* See doc/proofs/models.rst, "remainders". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_sweep(arb_chebmodel_t res, const arb_chebmodel_t f)
{
    mag_t radii;

    mag_init(radii);
    arb_chebpoly_get_mid(res->poly, radii, f->poly);
    mag_set(res->err_sup, f->err_sup);
    mag_set(res->err_l1, f->err_l1);
    arb_chebmodel_add_error_l1(res, radii);
    mag_clear(radii);
}
