/* See doc/proofs/models.rst, "linear operations". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_scalar_mul(arb_chebmodel_t res, const arb_chebmodel_t f, const arb_t c, slong prec)
{
    mag_t size;

    mag_init(size);
    arb_get_mag(size, c);
    arb_chebpoly_scalar_mul(res->poly, f->poly, c, prec);
    mag_mul(res->err_sup, f->err_sup, size);
    mag_mul(res->err_l1, f->err_l1, size);
    mag_clear(size);
}

void
arb_chebmodel_scalar_mul_2exp_si(arb_chebmodel_t res, const arb_chebmodel_t f, slong e)
{
    arb_chebpoly_scalar_mul_2exp_si(res->poly, f->poly, e);
    mag_mul_2exp_si(res->err_sup, f->err_sup, e);
    mag_mul_2exp_si(res->err_l1, f->err_l1, e);
}
