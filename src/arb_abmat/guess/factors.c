#include "arb_abmat/internal.h"
#include "base/spoil.h"

static void *
at(const arb_abmat_factors * qr, void * vec, slong i)
{
    return (char *) vec + i * qr->arithmetic->size;
}

/* Entry (i, j) of the matrix being reduced, for i - w <= j <= i + 2w. */
static void *
entry(const arb_abmat_factors * qr, slong i, slong j)
{
    return at(qr, qr->rows, i * qr->width + qr->w + 1 + j - i);
}

/* It takes the place of the entries left of the diagonal, once they are eliminated. */
static void *
reflector(const arb_abmat_factors * qr, slong i)
{
    return at(qr, qr->rows, i * qr->width);
}

static void *
weights(const arb_abmat_factors * qr, slong i)
{
    return entry(qr, i, i + 2 * qr->w + 1);
}

static void *
top_column(const arb_abmat_factors * qr, slong j)
{
    return at(qr, qr->top, j * qr->head);
}

/* How many of the `count` indices from i on are below n. */
static slong
reach(const arb_abmat_factors * qr, slong i, slong count)
{
    return FLINT_MIN(count, qr->n - i);
}

static void
load(const arb_abmat_factors * qr, const char * entries, slong h, slong d)
{
    const arb_abmat_arithmetic * op = qr->arithmetic;
    for (slong j = 0; j < qr->n; j++)
    {
        const abmat_span s = abmat_column_span(qr->n, h, d, j);
        const char * column = entries + j * abmat_stride(qr->n, h, d) * op->size;
        op->copy(top_column(qr, j), column, s.head);
        for (slong i = j <= 2 * qr->w ? 0 : s.lo; i < s.hi; i = abmat_span_next(s, i))
            op->copy(entry(qr, i, j), column + abmat_span_position(s, i) * op->size, 1);
    }
    for (slong i = 0; i < qr->head; i++)
        op->one(at(qr, weights(qr, i), i));
}

/* Clears column k below the diagonal. `sum` is scratch space for a row. */
static int
eliminate(const arb_abmat_factors * qr, slong k, void * sum)
{
    const arb_abmat_arithmetic * op = qr->arithmetic;
    const slong rows = reach(qr, k, qr->w + 1), cols = reach(qr, k + 1, 2 * qr->w);
    const slong last = k + 2 * qr->w, prec = qr->prec;
    const slong head = last + 1 < qr->n ? qr->head : 0;
    void *v = reflector(qr, k), *weight_sum = at(qr, sum, cols);

    if (k > 0 && last < qr->n)
        for (slong i = k; i < k + qr->w; i++)
            op->dot(entry(qr, i, last), 1, weights(qr, i), top_column(qr, last), qr->head, prec);

    for (slong i = 0; i < rows; i++)
        op->copy(at(qr, v, i), entry(qr, k + i, k), 1);
    if (!op->reflector(entry(qr, k, k), v, rows, prec))
        return 0;

    op->zero(sum, cols + head);
    for (slong i = 0; i < rows; i++)
    {
        op->axpy(sum, 1, at(qr, v, i), entry(qr, k + i, k + 1), cols, prec);
        op->axpy(weight_sum, 1, at(qr, v, i), weights(qr, k + i), head, prec);
    }
    for (slong i = 0; i < rows; i++)
    {
        op->axpy(entry(qr, k + i, k + 1), -1, at(qr, v, i), sum, cols, prec);
        op->axpy(weights(qr, k + i), -1, at(qr, v, i), weight_sum, head, prec);
    }
    return 1;
}

int
arb_abmat_factors_init(arb_abmat_factors * qr, const arb_abmat_arithmetic * arithmetic,
                       const void * entries, slong n, slong h, slong d, slong prec)
{
    qr->arithmetic = arithmetic;
    qr->n = n;
    qr->w = FLINT_MAX(h, d);
    qr->head = h + 1;
    qr->width = 3 * qr->w + 2 + qr->head;
    qr->prec = prec;
    qr->rows = arithmetic->init(n * qr->width);
    qr->top = arithmetic->init(n * qr->head);
    load(qr, entries, h, d);

    void * sum = arithmetic->init(qr->width);
    slong k = 0;
    while (k < n && eliminate(qr, k, sum))
        k++;
    arithmetic->clear(sum, qr->width);
    return k == n;
}

void
arb_abmat_factors_clear(arb_abmat_factors * qr)
{
    qr->arithmetic->clear(qr->rows, qr->n * qr->width);
    qr->arithmetic->clear(qr->top, qr->n * qr->head);
}

static void
reflect(void * x, const arb_abmat_factors * qr, slong from, slong to)
{
    const arb_abmat_arithmetic * op = qr->arithmetic;
    void * c = op->init(1);
    for (slong k = from; k < to; k++)
    {
        const slong len = reach(qr, k, qr->w + 1);
        op->zero(c, 1);
        op->dot(c, 1, reflector(qr, k), at(qr, x, k), len, qr->prec);
        op->axpy(at(qr, x, k), -1, c, reflector(qr, k), len, qr->prec);
    }
    op->clear(c, 1);
}

static slong
previous(abmat_span s, slong i)
{
    return i == s.lo ? s.head - 1 : i - 1;
}

/* Solves R x = x for the entries of the span, the others being zero. */
static void
back_substitute(void * x, const arb_abmat_factors * qr, abmat_span s)
{
    const arb_abmat_arithmetic * op = qr->arithmetic;
    void * far = op->init(qr->head); /* the first rows times x's entries past `next` */
    const slong last = previous(s, s.hi);

    for (slong i = last, next = last; i >= 0; i = previous(s, i))
    {
        const slong near = FLINT_MIN(2 * qr->w, last - i);
        for (; next > i + 2 * qr->w; next = previous(s, next))
            op->axpy(far, 1, at(qr, x, next), top_column(qr, next), qr->head, qr->prec);
        op->dot(at(qr, x, i), -1, entry(qr, i, i + 1), at(qr, x, i + 1), near, qr->prec);
        if (next < last)
            op->dot(at(qr, x, i), -1, weights(qr, i), far, qr->head, qr->prec);
        op->divide(at(qr, x, i), entry(qr, i, i), qr->prec);
    }
    op->clear(far, qr->head);
}

static void
spoil(void * x, slong len, const arb_abmat_factors * qr)
{
    if (qr->arithmetic == &arb_abmat_doubles)
        chebarb_spoil_doubles(x, len);
    if (qr->arithmetic == &arb_abmat_midpoints)
        chebarb_spoil_arb(x, len);
}

void
arb_abmat_factors_solve(void * x, const arb_abmat_factors * qr)
{
    reflect(x, qr, 0, qr->n);
    back_substitute(x, qr, abmat_span_make(qr->n, 1, 0, qr->n));
    spoil(x, qr->n, qr);
}

void
arb_abmat_factors_inverse_column(void * column, void * scratch, const arb_abmat_factors * qr,
                                 slong j, slong h, slong d)
{
    const arb_abmat_arithmetic * op = qr->arithmetic;
    const abmat_span s = abmat_column_span(qr->n, h, d, j);
    const slong first = FLINT_MAX(j - qr->w, 0), gap = FLINT_MAX(first, s.head);

    op->one(at(qr, scratch, j));
    reflect(scratch, qr, first, s.hi);
    op->zero(at(qr, scratch, gap), FLINT_MAX(s.lo - gap, 0));
    op->zero(at(qr, scratch, s.hi), reach(qr, s.hi, qr->w));
    back_substitute(scratch, qr, s);

    op->copy(column, scratch, s.head);
    op->copy(at(qr, column, s.head), at(qr, scratch, s.lo), s.hi - s.lo);
    spoil(column, s.head + s.hi - s.lo, qr);
    op->zero(scratch, s.head);
    op->zero(at(qr, scratch, s.lo), s.hi - s.lo);
}
