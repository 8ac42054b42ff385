#include "arb_abmat/layout.h"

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

void
arb_abmat_randtest(arb_abmat_t mat, flint_rand_t state, slong prec, slong mag_bits)
{
    for (slong j = 0; j < mat->n; j++)
    {
        abmat_span s;
        arb_ptr column = arb_abmat_column(&s, mat, j);
        for (slong i = 0; i < abmat_span_length(s); i++)
            arb_randtest_precise(column + i, state, prec, mag_bits);
    }
}
