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

/* Encloses region i, or its root if that is known to be an end. */
static verdict
judge(arb_t res, const arb_chebfun_regions_t regions, slong i, int monotone, const arb_chebfun_t f,
      const int zero_at[2], slong prec)
{
    const fmpq * ends = regions->ends + 2 * i;
    int product = regions->signs[2 * i] * regions->signs[2 * i + 1];
    int at_a = zero_at[0] && fmpq_is_zero(ends), at_b = zero_at[1] && fmpq_is_one(ends + 1);

    if (monotone && (at_a || at_b))
    {
        arb_set(res, at_a ? f->a : f->b);
        return ONE_ROOT;
    }

    arb_t x;

    arb_init(x);
    arb_chebfun_point(res, f, ends, prec);
    arb_chebfun_point(x, f, ends + 1, prec);
    arb_union(res, res, x, prec + (slong) fmpz_bits(fmpq_denref(ends)));
    arb_clear(x);
    return !monotone || product == 0 ? UNDECIDED : product < 0 ? ONE_ROOT : NO_ROOT;
}

/* Merges, as undecided, the last of the balls with each earlier one that it does not lie beyond. */
static slong
separate(arb_ptr balls, verdict * verdicts, slong count, slong prec)
{
    for (; count > 1 && !arb_lt(balls + count - 2, balls + count - 1); count--)
    {
        arb_union(balls + count - 2, balls + count - 2, balls + count - 1, prec);
        verdicts[count - 2] = UNDECIDED;
    }
    return count;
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
    arb_chebfun_watch watch = {.job = job, .stage = "finding the roots"};
    arb_chebfun_regions_t regions;

    arb_chebfun_regions_init(regions, f, prec, &watch);

    slong alloc = regions->length + 1, count = 0;
    int * monotone = flint_calloc(alloc, sizeof *monotone);
    verdict * verdicts = flint_calloc(alloc, sizeof *verdicts);
    arb_ptr balls = _arb_vec_init(alloc);

    if (regions->length > 0 && slope != NULL && slope->length > 0)
    {
        if (prec > QUICK_PREC)
            mark_monotone(monotone, regions, slope, QUICK_PREC, &watch);
        mark_monotone(monotone, regions, slope, prec, &watch);
    }
    if (f->length == 0 || watch.status)
        arb_union(balls + count++, f->a, f->b, prec);
    for (slong i = 0; i < regions->length && !watch.status; i++)
    {
        verdicts[count] = judge(balls + count, regions, i, monotone[i], f, zero_at, prec);
        if (verdicts[count] != NO_ROOT)
            count = separate(balls, verdicts, count + 1, prec);
    }
    arb_chebroots_clear(res);
    res->roots = collect(&res->num_roots, balls, verdicts, count, ONE_ROOT);
    res->undecided = collect(&res->num_undecided, balls, verdicts, count, UNDECIDED);
    _arb_vec_clear(balls, alloc);
    flint_free(verdicts);
    flint_free(monotone);
    arb_chebfun_regions_clear(regions);
    return watch.status;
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
