#include "arb_chebfun/internal.h"

typedef struct
{
    arb_chebfun_cells_t f, g;
    mag_ptr lower, upper;
    double ratio;
    slong prec;
} comparison;

static void
compare_cell(slong j, void * param)
{
    comparison * work = param;
    arb_chebmodel_struct * difference = work->f->models + j;

    arb_chebmodel_sub(difference, difference, work->g->models + j, work->prec);
    arb_chebmodel_norm_sup(work->lower + j, work->upper + j, difference, work->ratio);
}

/* See doc/proofs/queries.rst, "distance". */
void
arb_chebfun_distances(mag_ptr lower, mag_ptr upper, const arb_chebfun_t f, const arb_chebfun_t g,
                      double ratio, slong prec)
{
    comparison work = {.ratio = ratio, .prec = prec};

    arb_chebfun_cells_init(work.f, f, g->breaks, g->length, prec);

    slong count = work.f->length;

    arb_chebfun_cells_init(work.g, g, work.f->cuts, count, prec);
    work.lower = _mag_vec_init(count);
    work.upper = _mag_vec_init(count);
    chebarb_parallel_for(compare_cell, &work, count);
    for (slong i = 0, j = 0; i < g->length; i++)
    {
        mag_zero(lower + i);
        mag_zero(upper + i);
        for (; !fmpq_equal(work.f->cuts + j, g->breaks + i + 1); j++)
        {
            mag_max(lower + i, lower + i, work.lower + j);
            mag_max(upper + i, upper + i, work.upper + j);
        }
    }
    _mag_vec_clear(work.lower, count);
    _mag_vec_clear(work.upper, count);
    arb_chebfun_cells_clear(work.f);
    arb_chebfun_cells_clear(work.g);
}

/* Raises both bounds to the distance at each jump of f or g. */
static void
include_jumps(mag_t lower, mag_t upper, const arb_chebfun_t f, const arb_chebfun_t g, slong prec)
{
    arb_chebfun_t gaps;
    mag_t size;

    arb_chebfun_init(gaps);
    mag_init(size);
    arb_chebfun_combine_jumps(gaps, arb_chebmodel_sub, f, g, prec);
    for (slong k = 0; k < gaps->num_jumps; k++)
    {
        if (!chebfun_is_point(gaps->jumps + k))
            continue;
        arb_get_mag(size, gaps->jumps[k].value);
        mag_max(upper, upper, size);
        arb_get_mag_lower(size, gaps->jumps[k].value);
        if (arb_is_finite(gaps->jumps[k].value))
            mag_max(lower, lower, size);
    }
    arb_chebfun_clear(gaps);
    mag_clear(size);
}

void
arb_chebfun_distance(mag_t lower, mag_t upper, const arb_chebfun_t f, const arb_chebfun_t g,
                     double ratio, slong prec)
{
    mag_zero(lower);
    mag_inf(upper);
    if (f->length == 0 || g->length == 0)
        return;

    mag_ptr lowers = _mag_vec_init(g->length), uppers = _mag_vec_init(g->length);

    arb_chebfun_distances(lowers, uppers, f, g, ratio, prec);
    mag_zero(upper);
    for (slong i = 0; i < g->length; i++)
    {
        mag_max(lower, lower, lowers + i);
        mag_max(upper, upper, uppers + i);
    }
    include_jumps(lower, upper, f, g, prec);
    _mag_vec_clear(lowers, g->length);
    _mag_vec_clear(uppers, g->length);
}

void
arb_chebfun_certify(arb_chebmodel_t res, mag_t lower, const arb_chebfun_t f, double ratio,
                    slong prec)
{
    fmpq span[2] = {f->breaks[0], f->breaks[f->length]};
    arb_chebfun_struct g = {.pieces = res, .breaks = span, .length = 1};
    mag_t upper;

    mag_init(upper);
    mag_zero(res->err_sup);
    mag_zero(res->err_l1);
    arb_chebfun_distances(lower, upper, f, &g, ratio, prec);
    arb_chebmodel_add_error_sup(res, upper);
    mag_clear(upper);
}
