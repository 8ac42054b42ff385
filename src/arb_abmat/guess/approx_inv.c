#include "arb_abmat/internal.h"

void
arb_abmat_approx_inv(arb_abmat_t res, const arb_abmat_qr_t qr, slong h, slong d)
{
    const slong n = qr->factors->n;
    arb_ptr scratch = _arb_vec_init(n);

    arb_abmat_clear(res);
    arb_abmat_init(res, n, h, d);
    for (slong j = 0; j < n; j++)
    {
        abmat_span s;
        arb_ptr column = arb_abmat_column(&s, res, j);
        arb_abmat_factors_inverse_column(column, scratch, qr->factors, j, res->h, res->d);
    }
    _arb_vec_clear(scratch, n);
}
