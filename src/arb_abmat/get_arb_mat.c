#include "arb_abmat/layout.h"

void
arb_abmat_get_arb_mat(arb_mat_t res, const arb_abmat_t mat)
{
    arb_mat_zero(res);
    for (slong j = 0; j < mat->n; j++)
    {
        abmat_span s;
        arb_srcptr x = arb_abmat_column(&s, mat, j);
        for (slong i = 0; i < s.hi; i = abmat_span_next(s, i))
            arb_set(arb_mat_entry(res, i, j), x++);
    }
}
