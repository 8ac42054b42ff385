/* See doc/proofs/models.rst, "remainders". */

#include "arb_chebmodel/nonlinear.h"

void
chebmodel_drop_tail(arb_chebmodel_t res, const arb_chebmodel_t f, slong len, const mag_t tail)
{
    arb_chebmodel_set(res, f);
    arb_chebpoly_truncate(res->poly, len);
    arb_chebmodel_add_error_l1(res, tail);
}

void
arb_chebmodel_truncate(arb_chebmodel_t res, const arb_chebmodel_t f, slong len)
{
    mag_t tail, term;

    mag_init(tail);
    mag_init(term);
    len = FLINT_MAX(len, 0);
    for (slong k = f->poly->length - 1; k >= len; k--)
    {
        arb_get_mag(term, f->poly->coeffs + k);
        mag_add(tail, tail, term);
    }
    chebmodel_drop_tail(res, f, len, tail);
    mag_clear(tail);
    mag_clear(term);
}
