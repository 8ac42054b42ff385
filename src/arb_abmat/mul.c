#include "arb_abmat/arithmetic.h"

void
arb_abmat_mul_vec(arb_ptr res, const arb_abmat_t mat, arb_srcptr v, slong prec)
{
    arb_ptr t = _arb_vec_init(mat->n);
    arb_abmat_addmul_sparse_vec(t, mat, v, 0, mat->n, 0, prec);
    _arb_vec_swap(res, t, mat->n);
    _arb_vec_clear(t, mat->n);
}

void
arb_abmat_mul(arb_abmat_t res, const arb_abmat_t a, const arb_abmat_t b, slong prec)
{
    arb_abmat_t t;
    arb_abmat_init(t, a->n, FLINT_MAX(a->h, b->h + a->d), a->d + b->d);
    arb_ptr sum = _arb_vec_init(t->n);

    for (slong j = 0; j < t->n; j++)
    {
        abmat_span s;
        arb_srcptr x = arb_abmat_column(&s, b, j);
        for (slong k = 0; k < s.hi; k = abmat_span_next(s, k))
            abmat_addmul_column(sum, a, k, x++, prec);

        arb_ptr y = arb_abmat_column(&s, t, j);
        for (slong i = 0; i < s.hi; i = abmat_span_next(s, i))
            arb_swap(y++, sum + i);
    }

    _arb_vec_clear(sum, t->n);
    arb_abmat_swap(res, t);
    arb_abmat_clear(t);
}
