/* See doc/proofs/models.rst, "integral". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_definite_integral(arb_t res, const arb_chebmodel_t f, slong prec)
{
    mag_t err;

    mag_init(err);
    mag_mul_2exp_si(err, f->err_sup, 1);
    arb_chebpoly_definite_integral(res, f->poly, prec);
    arb_add_error_mag(res, err);
    mag_clear(err);
}
