/* See doc/proofs/models.rst, "remainders". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_norm_l1(mag_t res, const arb_chebmodel_t f)
{
    mag_t norm;

    mag_init(norm);
    arb_chebpoly_norm_l1(norm, f->poly);
    mag_add(res, norm, f->err_l1);
    mag_clear(norm);
}

void
arb_chebmodel_norm_sup(mag_t lower, mag_t upper, const arb_chebmodel_t f, double ratio)
{
    mag_t err;

    mag_init_set(err, f->err_sup);
    arb_chebpoly_norm_sup(lower, upper, f->poly, ratio);
    mag_sub_lower(lower, lower, err);
    mag_add(upper, upper, err);
    mag_clear(err);
}
