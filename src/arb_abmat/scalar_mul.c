#include "arb_abmat/layout.h"

void
arb_abmat_scalar_mul(arb_abmat_t res, const arb_abmat_t mat, const arb_t c, slong prec)
{
    arb_abmat_t t;
    arb_abmat_init(t, mat->n, mat->h, mat->d);
    _arb_vec_scalar_mul(t->entries, mat->entries, t->n * abmat_stride(t->n, t->h, t->d), c, prec);
    arb_abmat_swap(res, t);
    arb_abmat_clear(t);
}
