#include "chebarb/arb_chebmodel.h"

/* Up to this length the sum of the coefficients is close enough to the sup norm. */
#define SHORT_LENGTH 4
#define SUP_RATIO 1.05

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

/* Lowers p's l1 norm to its sup norm, if that is to multiply an error above the rounding errors. */
static void
sharpen(mag_t p_norm, const arb_chebpoly_t p, const mag_t q_norm, const mag_t q_err, slong prec)
{
    mag_t lower, upper;

    mag_init(lower);
    mag_init(upper);
    mag_mul_2exp_si(lower, q_norm, -prec);
    if (p->length > SHORT_LENGTH && mag_is_finite(q_err) && mag_cmp(q_err, lower) > 0)
    {
        arb_chebpoly_norm_sup(lower, upper, p, SUP_RATIO);
        mag_min(p_norm, p_norm, upper);
    }
    mag_clear(lower);
    mag_clear(upper);
}

void
arb_chebmodel_mul(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_chebmodel_t g, slong prec)
{
    mag_t p_norm, q_norm;

    mag_init(p_norm);
    mag_init(q_norm);
    arb_chebpoly_norm_l1(p_norm, f->poly);
    arb_chebpoly_norm_l1(q_norm, g->poly);
    product_remainder(res->err_l1, p_norm, f->err_l1, q_norm, g->err_l1);
    sharpen(p_norm, f->poly, q_norm, g->err_sup, prec);
    sharpen(q_norm, g->poly, p_norm, f->err_sup, prec);
    product_remainder(res->err_sup, p_norm, f->err_sup, q_norm, g->err_sup);
    arb_chebpoly_mul(res->poly, f->poly, g->poly, prec);
    mag_clear(p_norm);
    mag_clear(q_norm);
}
