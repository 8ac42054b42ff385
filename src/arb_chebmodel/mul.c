#include "chebarb/arb_chebmodel.h"

/* Bounds the error of the product; see doc/proofs/models.rst, "product". res may be an operand. */
static void
product_remainder(mag_t res, const mag_t p_norm, const mag_t p_err, const mag_t q_norm,
                  const mag_t q_err)
{
    mag_t left, right;

    mag_init(left);
    mag_init(right);
    mag_add(left, p_norm, p_err);
    mag_mul(left, left, q_err);
    mag_mul(right, q_norm, p_err);
    mag_add(res, left, right);
    mag_clear(left);
    mag_clear(right);
}

void
arb_chebmodel_mul(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_chebmodel_t g, slong prec)
{
    mag_t p_norm, q_norm;

    mag_init(p_norm);
    mag_init(q_norm);
    arb_chebpoly_norm_l1(p_norm, f->poly);
    arb_chebpoly_norm_l1(q_norm, g->poly);
    product_remainder(res->err_sup, p_norm, f->err_sup, q_norm, g->err_sup);
    product_remainder(res->err_l1, p_norm, f->err_l1, q_norm, g->err_l1);
    arb_chebpoly_mul(res->poly, f->poly, g->poly, prec);
    mag_clear(p_norm);
    mag_clear(q_norm);
}
