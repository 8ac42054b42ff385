/* See doc/proofs/queries.rst, "roots". */

#include "arb_chebfun/regions.h"

/* The slope's sign is first sought at this precision, which is usually ample. */
#define QUICK_PREC 48

typedef enum
{
    UNDECIDED,
    ONE_ROOT,
    NO_ROOT
} verdict;

/* The sign that the model has throughout, or 0. */
static int
model_sign(const arb_chebmodel_t f, slong prec, arb_chebfun_watch * watch)
{
    fmpq span[2] = {{0, 1}, {1, 1}};
    arb_chebmodel_struct piece = *f;
    const arb_chebfun_struct whole = {.pieces = &piece, .breaks = span, .length = 1};
    arb_chebfun_regions_t regions;

    arb_chebfun_regions_init(regions, &whole, prec, watch);

    int sign = regions->length == 0 ? regions->sign : 0;

    arb_chebfun_regions_clear(regions);
    return sign;
}

/* For each region not yet marked, marks whether the slope has one sign on it. */
static void
mark_monotone(int * monotone, const arb_chebfun_regions_t regions, const arb_chebfun_t slope,
              slong prec, arb_chebfun_watch * watch)
{
    fmpq * cuts = flint_malloc(2 * regions->length * sizeof *cuts); /* shallow copies */
    slong count = 0;

    for (slong j = 0; j < 2 * regions->length; j++)
        if (!monotone[j / 2])
            cuts[count++] = regions->ends[j];
    if (count > 0 && !watch->status)
    {
        arb_chebfun_cells_t cells;

        arb_chebfun_cells_init(cells, slope, cuts, count - 1, prec);
        for (slong i = 0, j = 0; i < regions->length; i++)
        {
            if (monotone[i])
                continue;
            while (!fmpq_equal(cells->cuts + j, regions->ends + 2 * i))
                j++;

            int sign = model_sign(cells->models + j, prec, watch);

            while (sign != 0 && !fmpq_equal(cells->cuts + ++j, regions->ends + 2 * i + 1))
                if (model_sign(cells->models + j, prec, watch) != sign)
                    sign = 0;
            monotone[i] = sign != 0;
        }
        arb_chebfun_cells_clear(cells);
    }
    flint_free(cuts);
}

/* The roots and the undecided places found so far, in order. */
typedef struct
{
    const arb_chebfun_struct *f, *slope;
    arb_ptr balls;
    verdict * verdicts;
    slong length, alloc, prec;
    arb_chebfun_watch watch;
} findings;

/* Adds the span between two shares. It merges, as undecided, with each earlier ball that it does
   not lie beyond. */
static void
note(findings * w, const fmpq_t lo, const fmpq_t hi, verdict found)
{
    if (found == NO_ROOT)
        return;
    if (w->length == w->alloc)
    {
        w->alloc = 2 * w->alloc + 4;
        w->balls = flint_realloc(w->balls, w->alloc * sizeof *w->balls);
        w->verdicts = flint_realloc(w->verdicts, w->alloc * sizeof *w->verdicts);
    }

    arb_ptr ball = w->balls + w->length;
    arb_t x;

    arb_init(ball);
    arb_init(x);
    arb_chebfun_point(ball, w->f, lo, w->prec);
    arb_chebfun_point(x, w->f, hi, w->prec);
    if (!fmpq_equal(lo, hi))
        arb_union(ball, ball, x, w->prec + (slong) fmpz_bits(fmpq_denref(lo)));
    for (; w->length > 0 && !arb_lt(ball - 1, ball); ball--, w->length--)
    {
        arb_union(ball - 1, ball - 1, ball, w->prec);
        arb_clear(ball);
        found = UNDECIDED;
    }
    w->verdicts[w->length++] = found;
    arb_clear(x);
}

/* What is known at an end of a stretch of pieces. */
typedef struct
{
    int is_zero; /* the limit there is exactly 0 */
    int is_jump; /* so the point itself is judged apart */
} stretch_end;

/* Judges region i of the stretch g. */
static void
judge(findings * w, const arb_chebfun_t g, const stretch_end * sides,
      const arb_chebfun_regions_t regions, slong i, int monotone)
{
    const fmpq * ends = regions->ends + 2 * i;
    const int product = regions->signs[2 * i] * regions->signs[2 * i + 1];

    for (int side = 0; side < 2 && monotone; side++)
        if (sides[side].is_zero && fmpq_equal(ends + side, g->breaks + side * g->length))
        {
            note(w, ends + side, ends + side, sides[side].is_jump ? NO_ROOT : ONE_ROOT);
            return;
        }
    note(w, ends, ends + 1,
         !monotone || product == 0 ? UNDECIDED
         : product < 0             ? ONE_ROOT
                                   : NO_ROOT);
}

/* Searches the pieces from first to last - 1, between which there is no jump at a point. */
static void
search_stretch(findings * w, slong first, slong last, const stretch_end * sides)
{
    const arb_chebfun_struct g = arb_chebfun_view(w->f, first, last);
    arb_chebfun_regions_t regions;

    if (first == last)
        return;
    arb_chebfun_regions_init(regions, &g, w->prec, &w->watch);

    int * monotone = flint_calloc(regions->length + 1, sizeof *monotone);

    if (regions->length > 0 && w->slope != NULL && w->slope->length > 0)
    {
        if (w->prec > QUICK_PREC)
            mark_monotone(monotone, regions, w->slope, QUICK_PREC, &w->watch);
        mark_monotone(monotone, regions, w->slope, w->prec, &w->watch);
    }
    for (slong i = 0; i < regions->length && !w->watch.status; i++)
        judge(w, &g, sides, regions, i, monotone[i]);
    flint_free(monotone);
    arb_chebfun_regions_clear(regions);
}

/* See doc/proofs/queries.rst, "jumps". */
static void
search(findings * w, const int zero_at[2])
{
    const arb_chebfun_struct * f = w->f;
    stretch_end sides[2] = {{zero_at[0], 0}};
    slong first = 0;

    for (slong n = 0; n < f->num_jumps; n++)
    {
        const arb_chebfun_jump_struct * jump = f->jumps + n;

        if (!chebfun_is_point(jump))
            continue;

        const slong last = arb_chebfun_locate(f, jump->lo) + fmpq_is_one(jump->lo);

        sides[1] = (stretch_end){jump->zero_before, 1};
        search_stretch(w, first, last, sides);
        if (arb_contains_zero(jump->value))
            note(w, jump->lo, jump->lo, arb_is_zero(jump->value) ? ONE_ROOT : UNDECIDED);
        sides[0] = (stretch_end){jump->zero_after, 1};
        first = last;
    }
    sides[1] = (stretch_end){zero_at[1], 0};
    search_stretch(w, first, f->length, sides);
}

/* Moves the balls with the given verdict to a new vector. */
static arb_ptr
collect(slong * length, arb_ptr balls, const verdict * verdicts, slong count, verdict wanted)
{
    *length = 0;
    for (slong i = 0; i < count; i++)
        *length += verdicts[i] == wanted;

    arb_ptr res = *length > 0 ? _arb_vec_init(*length) : NULL;

    for (slong i = 0, j = 0; j < *length; i++)
        if (verdicts[i] == wanted)
            arb_swap(res + j++, balls + i);
    return res;
}

chebarb_status
_arb_chebfun_roots(arb_chebroots_t res, const arb_chebfun_t f, const arb_chebfun_t slope,
                   const int zero_at[2], slong prec, const chebarb_job_struct * job)
{
    findings w = {f, slope, .prec = prec, .watch = {.job = job, .stage = "finding the roots"}};

    search(&w, zero_at);
    if (f->length == 0 || w.watch.status)
        note(&w, &(const fmpq){0, 1}, &(const fmpq){1, 1}, UNDECIDED);
    arb_chebroots_clear(res);
    res->roots = collect(&res->num_roots, w.balls, w.verdicts, w.length, ONE_ROOT);
    res->undecided = collect(&res->num_undecided, w.balls, w.verdicts, w.length, UNDECIDED);
    _arb_vec_clear(w.balls, w.length);
    flint_free(w.verdicts);
    return w.watch.status;
}

void
arb_chebfun_roots_ends(arb_chebroots_t res, const arb_chebfun_t f, const arb_chebfun_t slope,
                       int zero_at_a, int zero_at_b, slong prec)
{
    _arb_chebfun_roots(res, f, slope, (int[]){zero_at_a, zero_at_b}, prec, NULL);
}

void
arb_chebfun_roots(arb_chebroots_t res, const arb_chebfun_t f, const arb_chebfun_t slope, slong prec)
{
    arb_chebfun_roots_ends(res, f, slope, 0, 0, prec);
}
