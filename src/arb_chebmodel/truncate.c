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

/* Keeps len coefficients, given the l1 norm of the others. */
static void
drop_tail(arb_chebmodel_t res, const arb_chebmodel_t f, slong len, const mag_t tail)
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
    drop_tail(res, f, len, tail);
    mag_clear(tail);
    mag_clear(term);
}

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
    drop_tail(res, f, len, tail);
    mag_clear(tail);
    mag_clear(longer);
}
