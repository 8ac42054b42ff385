/* See doc/proofs/models.rst, "remainders". */

#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_add_error_l1(arb_chebmodel_t f, const mag_t err)
{
    mag_t sup; /* err may be one of f's remainders */

    mag_init(sup);
    mag_add(sup, f->err_sup, err);
    mag_add(f->err_l1, f->err_l1, err);
    mag_swap(f->err_sup, sup);
    mag_clear(sup);
}

void
arb_chebmodel_add_error_sup(arb_chebmodel_t f, const mag_t err)
{
    if (mag_is_zero(err))
        return;
    mag_add(f->err_sup, f->err_sup, err);
    mag_inf(f->err_l1);
}
