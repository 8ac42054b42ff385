#include "arb_chebfun/internal.h"
#include "chebfix/internal.h"

/* A piece is cut in fixed point if it is longer than this, which balls often cut exactly, and not
   longer than the precision, past which interpolation is faster. */
#define EXACT_LENGTH 8
#define GUARD_BITS 8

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

/* Writes the cuts as the parts ends[j] / whole of the span; returns whole, or 0 if it is too long.
 */
static slong
common_measure(slong * ends, const fmpq * cuts, slong count, const fmpq * span)
{
    fmpq * parts = _fmpq_vec_init(count + 2);
    fmpq * width = parts + count + 1;
    fmpz_t whole;

    fmpz_init_set_ui(whole, 1);
    fmpq_sub(width, span + 1, span);
    for (slong j = 0; j <= count && fmpz_bits(whole) <= CHEBFIX_SHARE_BITS; j++)
    {
        fmpq_sub(parts + j, cuts + j, span);
        fmpq_div(parts + j, parts + j, width);
        fmpz_lcm(whole, whole, fmpq_denref(parts + j));
    }

    const slong res = fmpz_bits(whole) <= CHEBFIX_SHARE_BITS ? fmpz_get_si(whole) : 0;

    for (slong j = 0; j <= count && res > 0; j++)
        ends[j] = fmpz_get_si(fmpq_numref(parts + j)) * (res / fmpz_get_si(fmpq_denref(parts + j)));
    _fmpq_vec_clear(parts, count + 2);
    fmpz_clear(whole);
    return res;
}

/* Cuts f, which lives from lo to hi, by halving the list of cells, so that degrees fall on the way.
   The errors are in the sup norm. */
static void
cut_by_halves(arb_chebpoly_struct * res, mag_ptr err, const chebfix_t f, slong lo, slong hi,
              const slong * ends, slong count, slong grid)
{
    const slong half = count / 2;
    chebfix_t part;

    chebfix_init(part);
    if (ends[0] != lo || ends[count] != hi)
    {
        chebfix_restrict(part, f, ends[0] - lo, ends[count] - lo, hi - lo, grid);
        f = part;
    }
    if (count == 1)
    {
        chebfix_get_chebpoly(res, f);
        mag_set(err, f->err);
    }
    else
    {
        cut_by_halves(res, err, f, ends[0], ends[count], ends, half, grid);
        cut_by_halves(res + half, err + half, f, ends[0], ends[count], ends + half, count - half,
                      grid);
    }
    chebfix_clear(part);
}

/* As cut_in_balls, or returns 0 where that is the better way. */
static int
cut_in_fixed_point(arb_chebpoly_struct * res, mag_ptr err, const arb_chebmodel_t f,
                   const fmpq * cuts, slong count, const fmpq * span, slong prec)
{
    const slong len = f->poly->length;
    const slong wp =
        prec + (slong) (3 * FLINT_BIT_COUNT(len) / 2 + FLINT_BIT_COUNT(FLINT_BIT_COUNT(count))) + 2;

    if (len <= EXACT_LENGTH || len > prec)
        return 0;

    slong * ends = flint_malloc((count + 1) * sizeof(slong));
    const slong whole = common_measure(ends, cuts, count, span);
    chebfix_t fixed;
    mag_t factor;

    chebfix_init(fixed);
    mag_init(factor);

    const int done = whole > 0 && chebfix_set_chebmodel(fixed, f, wp) && fixed->length > 0;

    if (done)
    {
        cut_by_halves(res, err, fixed, 0, whole, ends, count, chebfix_log2(fixed->norm) - wp);
        mag_set_ui(factor, 2 * len - 1);
        mag_sqrt(factor, factor);
        for (slong j = 0; j < count; j++)
            mag_mul(err + j, err + j, factor);
    }
    flint_free(ends);
    chebfix_clear(fixed);
    mag_clear(factor);
    return done;
}

/* The parts of an exact f between the cuts, and their errors in the l1 norm. */
static void
cut_in_balls(arb_chebpoly_struct * res, mag_ptr err, const arb_chebmodel_t f, const fmpq * cuts,
             slong count, const fmpq * span, slong prec)
{
    arb_ptr ends = _arb_vec_init(count + 1);

    /* By Markov's inequality, moving an end is amplified by the degree's square. */
    arb_chebfun_coordinates(ends, cuts, count, span,
                            prec + 2 * (slong) FLINT_BIT_COUNT(f->poly->length) + GUARD_BITS);
    arb_chebpoly_restrict_vec(res, err, f->poly, ends, count, prec);
    _arb_vec_clear(ends, count + 1);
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

    mag_ptr err = _mag_vec_init(count + 1);
    arb_chebpoly_struct * parts = flint_malloc(count * sizeof *parts);
    arb_chebmodel_t mid;

    arb_chebmodel_init(mid);
    for (slong j = 0; j < count; j++)
        arb_chebpoly_init(parts + j);
    arb_chebfun_head(mid->poly, piece->poly, WORD_MAX);
    arb_chebfun_piece_bound(err + count, piece);
    if (!cut_in_fixed_point(parts, err, mid, cuts, count, span, work->prec))
        cut_in_balls(parts, err, mid, cuts, count, span, work->prec);
    arb_chebmodel_clear(mid);
    for (slong j = 0; j < count; j++)
    {
        arb_chebpoly_swap(res[j].poly, parts + j);
        arb_chebpoly_clear(parts + j);
        arb_chebmodel_add_error_l1(res + j, err + j);
        arb_chebmodel_add_error_sup(res + j, err + count);
    }
    flint_free(parts);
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
