/* How almost-banded vectors and matrices are stored. */

#ifndef CHEBARB_ABMAT_LAYOUT_H
#define CHEBARB_ABMAT_LAYOUT_H

#include "chebarb/arb_abmat.h"

/* The indices in [0, head) and [lo, hi), where 1 <= head <= lo <= hi. */
typedef struct
{
    slong head, lo, hi;
} abmat_span;

/* The span of the indices below n that lie in [0, head) or [lo, hi). */
static inline abmat_span
abmat_span_make(slong n, slong head, slong lo, slong hi)
{
    abmat_span s;
    s.head = FLINT_MIN(head, n);
    s.lo = FLINT_MIN(FLINT_MAX(lo, s.head), n);
    s.hi = FLINT_MAX(FLINT_MIN(hi, n), s.lo);
    return s;
}

/* For loops: for (i = 0; i < s.hi; i = abmat_span_next(s, i)). */
static inline slong
abmat_span_next(abmat_span s, slong i)
{
    return i + 1 == s.head ? s.lo : i + 1;
}

static inline slong
abmat_span_length(abmat_span s)
{
    return s.head + s.hi - s.lo;
}

/* Where index i is among the span's indices. */
static inline slong
abmat_span_position(abmat_span s, slong i)
{
    return i < s.head ? i : s.head + i - s.lo;
}

static inline abmat_span
abmat_column_span(slong n, slong h, slong d, slong j)
{
    return abmat_span_make(n, h + 1, j - d, j + d + 1);
}

/* Matrices are stored by columns, this far apart; a column holds its span's entries in order. */
static inline slong
abmat_stride(slong n, slong h, slong d)
{
    return FLINT_MIN(n, h + 2 * d + 2);
}

static inline arb_ptr
arb_abmat_column(abmat_span * span, const arb_abmat_t mat, slong j)
{
    *span = abmat_column_span(mat->n, mat->h, mat->d, j);
    return mat->entries + j * abmat_stride(mat->n, mat->h, mat->d);
}

#endif
