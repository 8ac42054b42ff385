/* See doc/proofs/models.rst, "remainders". */

#include "arb_chebmodel/nonlinear.h"

void
arb_chebmodel_chop(arb_chebmodel_t res, const arb_chebmodel_t f, const mag_t tol)
{
    slong len = f->poly->length;
    mag_t tail, longer;

    mag_init(tail);
    mag_init(longer);
    for (; len > 0; len--)
    {
        arb_get_mag(longer, f->poly->coeffs + len - 1);
        mag_add(longer, longer, tail);
        if (mag_cmp(longer, tol) > 0)
            break;
        mag_swap(tail, longer);
    }
    chebmodel_drop_tail(res, f, len, tail);
    mag_clear(tail);
    mag_clear(longer);
}
