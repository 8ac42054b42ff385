#include "arb_abmat/internal.h"

static slong
size(const arb_abmat_t mat)
{
    return mat->n * abmat_stride(mat->n, mat->h, mat->d);
}

void
arb_abmat_init(arb_abmat_t mat, slong n, slong h, slong d)
{
    mat->n = n;
    mat->h = FLINT_MIN(h, n - 1);
    mat->d = FLINT_MIN(d, n - 1);
    mat->entries = _arb_vec_init(size(mat));
}

void
arb_abmat_clear(arb_abmat_t mat)
{
    _arb_vec_clear(mat->entries, size(mat));
}

void
arb_abmat_swap(arb_abmat_t a, arb_abmat_t b)
{
    const arb_abmat_struct t = *a;
    *a = *b;
    *b = t;
}

void
arb_abmat_set(arb_abmat_t res, const arb_abmat_t mat)
{
    if (res == mat)
        return;
    arb_abmat_clear(res);
    arb_abmat_init(res, mat->n, mat->h, mat->d);
    _arb_vec_set(res->entries, mat->entries, size(mat));
}

void
arb_abmat_one(arb_abmat_t mat)
{
    _arb_vec_zero(mat->entries, size(mat));
    for (slong i = 0; i < mat->n; i++)
        arb_one(arb_abmat_entry(mat, i, i));
}

arb_ptr
arb_abmat_entry(const arb_abmat_t mat, slong i, slong j)
{
    abmat_span s;
    arb_ptr column = arb_abmat_column(&s, mat, j);
    return i < s.head || (i >= s.lo && i < s.hi) ? column + abmat_span_position(s, i) : NULL;
}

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
