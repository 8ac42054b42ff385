#include "arb_abmat/internal.h"

void
arb_abmat_qr_init(arb_abmat_qr_t qr)
{
    qr->factors = NULL;
}

void
arb_abmat_qr_clear(arb_abmat_qr_t qr)
{
    if (qr->factors != NULL)
        arb_abmat_factors_clear(qr->factors);
    flint_free(qr->factors);
}

int
arb_abmat_approx_qr(arb_abmat_qr_t qr, const arb_abmat_t mat, slong prec)
{
    arb_abmat_qr_clear(qr);
    qr->factors = flint_malloc(sizeof(arb_abmat_factors));
    return arb_abmat_factors_init(qr->factors, &arb_abmat_midpoints, mat->entries, mat->n, mat->h,
                                  mat->d, prec);
}

void
arb_abmat_approx_solve(arb_ptr res, const arb_abmat_qr_t qr, arb_srcptr b)
{
    arb_abmat_midpoints.copy(res, b, qr->factors->n);
    arb_abmat_factors_solve(res, qr->factors);
}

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
