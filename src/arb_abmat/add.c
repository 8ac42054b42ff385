#include "arb_abmat/arithmetic.h"

static void
accumulate(arb_abmat_t res, abmat_operation op, const arb_abmat_t mat, slong prec)
{
    for (slong j = 0; j < mat->n; j++)
    {
        abmat_span s;
        arb_srcptr x = arb_abmat_column(&s, mat, j);
        for (slong i = 0; i < s.hi; i = abmat_span_next(s, i))
        {
            arb_ptr y = arb_abmat_entry(res, i, j);
            op(y, y, x++, prec);
        }
    }
}

void
abmat_combine(arb_abmat_t res, const arb_abmat_t a, abmat_operation op, const arb_abmat_t b,
              slong prec)
{
    arb_abmat_t t;
    arb_abmat_init(t, a->n, FLINT_MAX(a->h, b->h), FLINT_MAX(a->d, b->d));
    accumulate(t, arb_add, a, prec);
    accumulate(t, op, b, prec);
    arb_abmat_swap(res, t);
    arb_abmat_clear(t);
}

void
arb_abmat_add(arb_abmat_t res, const arb_abmat_t a, const arb_abmat_t b, slong prec)
{
    abmat_combine(res, a, arb_add, b, prec);
}
