#include "arb_abmat/internal.h"

int
arb_abmat_approx_qr(arb_abmat_qr_t qr, const arb_abmat_t mat, slong prec)
{
    arb_abmat_qr_clear(qr);
    qr->factors = flint_malloc(sizeof(arb_abmat_factors));
    return arb_abmat_factors_init(qr->factors, &arb_abmat_midpoints, mat->entries, mat->n, mat->h,
                                  mat->d, prec);
}
