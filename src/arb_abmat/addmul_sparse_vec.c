#include "arb_abmat/arithmetic.h"

void
arb_abmat_addmul_sparse_vec(arb_ptr res, const arb_abmat_t mat, arb_srcptr v, slong centre, slong h,
                            slong d, slong prec)
{
    const slong n = mat->n;
    const abmat_span s = abmat_column_span(n, FLINT_MIN(h, n), FLINT_MIN(d, n), centre);
    for (slong j = 0; j < s.hi; j = abmat_span_next(s, j))
        abmat_addmul_column(res, mat, j, v + j, prec);
}
