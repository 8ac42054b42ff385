/* See doc/proofs/models.rst, "remainders". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_evaluate(arb_t res, const arb_chebmodel_t f, const arb_t t, slong prec)
{
    arb_t inside;
    int meets = 1;

    arb_init(inside);
    mag_one(arb_radref(inside));
    if (arb_contains(inside, t))
        arb_set(inside, t);
    else if (arb_is_finite(t))
        meets = arb_intersection(inside, inside, t, prec + MAG_BITS);

    if (meets)
    {
        arb_chebpoly_evaluate(res, f->poly, inside, prec);
        arb_add_error_mag(res, f->err_sup);
    }
    else
        arb_indeterminate(res);
    arb_clear(inside);
}
