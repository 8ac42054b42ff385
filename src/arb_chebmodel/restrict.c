/* See doc/proofs/models.rst, "restriction". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_restrict(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_t lo, const arb_t hi,
                       slong prec)
{
    if (arb_equal_si(lo, -1) && arb_is_one(hi))
    {
        arb_chebmodel_set(res, f);
        return;
    }

    arb_chebmodel_t part;

    arb_chebmodel_init(part);
    arb_chebpoly_restrict(part->poly, part->err_l1, f->poly, lo, hi, prec);
    mag_set(part->err_sup, part->err_l1);
    arb_chebmodel_add_error_sup(part, f->err_sup);
    arb_chebmodel_swap(res, part);
    arb_chebmodel_clear(part);
}
