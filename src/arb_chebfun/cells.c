#include "arb_chebfun/internal.h"

/* The cells from starts[i] to starts[i + 1] lie in f's piece i. */
typedef struct
{
    arb_chebfun_cells_struct * cells;
    const arb_chebfun_struct * f;
    const slong * starts;
    slong prec;
} cutting;

void
arb_chebfun_coordinates(arb_ptr res, const fmpq * shares, slong count, const fmpq * span,
                        slong prec)
{
    fmpq_t width, t;

    fmpq_init(width);
    fmpq_init(t);
    fmpq_sub(width, span + 1, span);
    for (slong j = 0; j <= count; j++)
    {
        fmpq_sub(t, shares + j, span);
        fmpq_div(t, t, width);
        fmpq_mul_2exp(t, t, 1);
        fmpq_sub_si(t, t, 1);
        arb_set_fmpq(res + j, t, prec + (slong) fmpz_bits(fmpq_denref(t)));
    }
    fmpq_clear(width);
    fmpq_clear(t);
}

/* See doc/proofs/queries.rst, "cells". */
static void
cut_piece(slong i, void * param)
{
    const cutting * work = param;
    const arb_chebmodel_struct * piece = work->f->pieces + i;
    const fmpq * span = work->f->breaks + i;
    const fmpq * cuts = work->cells->cuts + work->starts[i];
    arb_chebmodel_struct * res = work->cells->models + work->starts[i];
    slong count = work->starts[i + 1] - work->starts[i];

    if (count == 1 && fmpq_equal(cuts, span) && fmpq_equal(cuts + 1, span + 1))
    {
        arb_chebmodel_set(res, piece);
        return;
    }

    arb_ptr ends = _arb_vec_init(count + 1);
    mag_ptr err = _mag_vec_init(count + 1);
    arb_chebpoly_struct * parts = flint_malloc((count + 1) * sizeof *parts);

    /* By Markov's inequality, moving an end is amplified by the degree's square. */
    arb_chebfun_coordinates(ends, cuts, count, span,
                            work->prec + 2 * (slong) FLINT_BIT_COUNT(piece->poly->length) + 8);
    for (slong j = 0; j <= count; j++)
        arb_chebpoly_init(parts + j);
    arb_chebfun_head(parts + count, piece->poly, WORD_MAX);
    arb_chebfun_piece_bound(err + count, piece);
    arb_chebpoly_restrict_vec(parts, err, parts + count, ends, count, work->prec);
    arb_chebpoly_clear(parts + count);
    for (slong j = 0; j < count; j++)
    {
        arb_chebpoly_swap(res[j].poly, parts + j);
        arb_chebpoly_clear(parts + j);
        arb_chebmodel_add_error_l1(res + j, err + j);
        arb_chebmodel_add_error_sup(res + j, err + count);
    }
    flint_free(parts);
    _arb_vec_clear(ends, count + 1);
    _mag_vec_clear(err, count + 1);
}

void
arb_chebfun_cells_init(arb_chebfun_cells_t cells, const arb_chebfun_t f, const fmpq * cuts,
                       slong count, slong prec)
{
    slong first = arb_chebfun_locate(f, cuts), last = arb_chebfun_locate(f, cuts + count);

    last += fmpq_cmp(f->breaks + last, cuts + count) < 0;

    arb_chebfun_struct run = arb_chebfun_view(f, first, last);
    slong * starts = flint_calloc(run.length + 1, sizeof *starts);
    slong n = 0;

    cells->alloc = count + run.length;
    cells->cuts = _fmpq_vec_init(cells->alloc);
    fmpq_set(cells->cuts, cuts);
    for (slong i = 1, j = 1; j <= count;)
    {
        int order = i < run.length ? fmpq_cmp(run.breaks + i, cuts + j) : 1;

        fmpq_set(cells->cuts + ++n, order < 0 ? run.breaks + i : cuts + j);
        if (order <= 0)
            starts[i++] = n;
        j += order >= 0;
    }
    cells->length = starts[run.length] = n;
    cells->models = flint_malloc(n * sizeof *cells->models);
    for (slong j = 0; j < n; j++)
        arb_chebmodel_init(cells->models + j);
    chebarb_parallel_for(cut_piece, &(cutting){cells, &run, starts, prec}, run.length);
    flint_free(starts);
}

void
arb_chebfun_cells_clear(arb_chebfun_cells_t cells)
{
    for (slong j = 0; j < cells->length; j++)
        arb_chebmodel_clear(cells->models + j);
    flint_free(cells->models);
    _fmpq_vec_clear(cells->cuts, cells->alloc);
}

void
arb_chebfun_take_cells(arb_chebfun_t res, arb_chebfun_cells_t cells)
{
    fmpq_t width, end;

    fmpq_init(width);
    fmpq_init(end);
    fmpq_sub(width, cells->cuts + cells->length, cells->cuts);
    for (slong j = 0; j < cells->length; j++)
    {
        fmpq_sub(end, cells->cuts + j + 1, cells->cuts);
        fmpq_div(end, end, width);
        arb_chebmodel_swap(arb_chebfun_append(res, end), cells->models + j);
    }
    fmpq_clear(width);
    fmpq_clear(end);
}
