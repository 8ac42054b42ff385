#include "arb_abmat/internal.h"

void
arb_abmat_approx_solve(arb_ptr res, const arb_abmat_qr_t qr, arb_srcptr b)
{
    arb_abmat_midpoints.copy(res, b, qr->factors->n);
    arb_abmat_factors_solve(res, qr->factors);
}
