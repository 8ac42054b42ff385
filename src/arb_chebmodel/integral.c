/* See doc/proofs/models.rst, "integral". */

#include "chebarb/arb_chebmodel.h"

/* At least 1 + pi / sqrt(6), which bounds integration from the sup norm to the l1 norm. */
#define SUP_TO_L1 2.2826

void
arb_chebmodel_integral(arb_chebmodel_t res, const arb_chebmodel_t f, slong prec)
{
    mag_t smoothed;

    mag_init(smoothed);
    mag_set_d(smoothed, SUP_TO_L1);
    mag_mul(smoothed, smoothed, f->err_sup);
    mag_mul_2exp_si(res->err_l1, f->err_l1, 1);
    mag_min(res->err_l1, res->err_l1, smoothed);
    mag_mul_2exp_si(res->err_sup, f->err_sup, 1);
    arb_chebpoly_integral(res->poly, f->poly, prec);
    mag_clear(smoothed);
}
