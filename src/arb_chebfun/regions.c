/* See doc/proofs/queries.rst, "regions". */

#include "arb_chebfun/regions.h"
#include "arb_chebfun/walk.h"

/* Records that the function has this sign from lo to hi, or with sign 0 that it may vanish. */
static void
record(arb_chebfun_regions_t r, const fmpq_t lo, const fmpq_t hi, int sign)
{
    slong end = 2 * r->length;
    int touches = end > 0 && fmpq_equal(r->ends + end - 1, lo);

    if (fmpq_equal(lo, hi))
        return;
    if (sign == 0 && touches)
        fmpq_set(r->ends + end - 1, hi);
    else if (touches)
        r->signs[end - 1] = sign;
    else if (sign == 0)
    {
        if (end == r->alloc)
        {
            r->alloc = 2 * r->alloc + 8;
            r->ends = flint_realloc(r->ends, r->alloc * sizeof *r->ends);
            r->signs = flint_realloc(r->signs, r->alloc * sizeof *r->signs);
        }
        for (int i = 0; i < 2; i++)
        {
            fmpq_init(r->ends + end + i);
            fmpq_set(r->ends + end + i, i == 0 ? lo : hi);
            r->signs[end + i] = i == 0 ? r->sign : 0;
        }
        r->length++;
    }
    r->sign = sign;
}

/* The share at which the cell's coordinate is t + direction radius, rounded outwards. */
static void
share_beside(fmpq_t res, const arb_chebfun_cell_struct * cell, const arf_t t, const mag_t radius,
             int direction)
{
    arf_rnd_t rounding = direction < 0 ? ARF_RND_FLOOR : ARF_RND_CEIL;
    fmpq_t width;
    arf_t x;

    fmpq_init(width);
    arf_init(x);
    arf_set_mag(x, radius);
    if (direction < 0)
        arf_neg(x, x);
    arf_add(x, x, t, cell->prec, rounding);
    arf_add_ui(x, x, 1, cell->prec, rounding);
    arf_mul_2exp_si(x, x, -1);
    arb_chebfun_round_share(res, x, cell->prec, rounding);
    fmpq_sub(width, cell->span + 1, cell->span);
    fmpq_mul(res, res, width);
    fmpq_add(res, res, cell->span);
    fmpq_clear(width);
    arf_clear(x);
}

int
arb_chebfun_root_window(fmpq_t lo, fmpq_t hi, const arb_chebfun_cell_struct * cell,
                        const arb_chebpoly_t slope, const mag_t least, const arb_t t)
{
    mag_t height, steep, radius;
    arb_t x;

    mag_init(height);
    mag_init(steep);
    mag_init(radius);
    arb_init(x);
    arb_chebmodel_evaluate(x, cell->model, t, cell->prec);
    arb_get_mag(height, x);
    mag_add(height, height, cell->grain);
    mag_div(radius, height, least);

    /* Within that radius the slope is known better. */
    arb_set(x, t);
    arb_add_error_mag(x, radius);
    arb_chebpoly_evaluate(x, slope, x, MAG_BITS);
    arb_get_mag_lower(steep, x);
    mag_max(steep, steep, least);
    mag_div(radius, height, steep);
    share_beside(lo, cell, arb_midref(t), radius, -1);
    share_beside(hi, cell, arb_midref(t), radius, 1);

    int narrow = mag_cmp_2exp_si(radius, -2) < 0;

    mag_clear(height);
    mag_clear(steep);
    mag_clear(radius);
    arb_clear(x);
    return narrow;
}

/* Settles a cell whose polynomial is strictly monotone, unless halving would do better. */
static int
visit_monotone(arb_chebfun_regions_t r, const arb_chebfun_cell_struct * cell,
               const arb_chebpoly_t slope, const mag_t least, int direction)
{
    arb_t t, value;
    fmpq_t lo, hi;
    int done = 1;

    arb_init(t);
    arb_init(value);
    fmpq_init(lo);
    fmpq_init(hi);
    arb_chebfun_newton(t, cell->model->poly, slope, direction, cell->prec);
    if (arf_cmpabs_2exp_si(arb_midref(t), 0) == 0)
        arb_chebmodel_evaluate(value, cell->model, t, cell->prec);

    int sign = arb_is_positive(value) - arb_is_negative(value);

    if (sign != 0 && arb_equal_si(t, sign == direction ? -1 : 1))
        record(r, cell->span, cell->span + 1, sign);
    else if (!arb_chebfun_root_window(lo, hi, cell, slope, least, t))
        done = 0;
    else
    {
        record(r, cell->span, lo, -direction);
        record(r, lo, hi, 0);
        record(r, hi, cell->span + 1, direction);
    }
    arb_clear(t);
    arb_clear(value);
    fmpq_clear(lo);
    fmpq_clear(hi);
    return done;
}

/* Whether the polynomial is nowhere much larger than the remainder. */
static int
is_drowned(const arb_chebfun_cell_struct * cell)
{
    mag_t norm;

    mag_init(norm);
    arb_chebpoly_norm_l1(norm, cell->model->poly);
    mag_mul_2exp_si(norm, norm, -1);

    int drowned = mag_cmp(norm, cell->model->err_sup) <= 0;

    mag_clear(norm);
    return drowned;
}

static int
visit(const arb_chebfun_cell_struct * cell, void * param)
{
    arb_chebpoly_t slope;
    mag_t least;
    int done = 1;

    arb_chebpoly_init(slope);
    mag_init(least);

    int sign = arb_chebfun_dominant_sign(least, cell->model->poly);

    if (mag_cmp(least, cell->model->err_sup) > 0)
        record(param, cell->span, cell->span + 1, sign);
    else if (arb_chebfun_cell_is_flat(cell) || is_drowned(cell))
        record(param, cell->span, cell->span + 1, 0);
    else
    {
        arb_chebpoly_derivative(slope, cell->model->poly, cell->prec);

        int direction = arb_chebfun_dominant_sign(least, slope);

        done = direction != 0 && visit_monotone(param, cell, slope, least, direction);
    }
    arb_chebpoly_clear(slope);
    mag_clear(least);
    return done;
}

void
arb_chebfun_regions_init(arb_chebfun_regions_t res, const arb_chebfun_t f, slong prec,
                         arb_chebfun_watch * watch)
{
    *res = (arb_chebfun_regions_struct){.ends = NULL};

    slong scouting = arb_chebfun_scouting_prec(f, prec);

    if (scouting == 0)
    {
        arb_chebfun_walk(f, visit, res, prec, watch);
        return;
    }

    arb_chebfun_regions_t rough = {{.ends = NULL}};
    const fmpq * from = f->breaks;

    arb_chebfun_walk(f, visit, rough, scouting, watch);
    for (slong i = 0; i < rough->length; i++)
    {
        record(res, from, rough->ends + 2 * i, rough->signs[2 * i]);
        arb_chebfun_walk_span(f, rough->ends + 2 * i, visit, res, prec, watch);
        from = rough->ends + 2 * i + 1;
    }
    record(res, from, f->breaks + f->length, rough->sign);
    arb_chebfun_regions_clear(rough);
}

void
arb_chebfun_regions_clear(arb_chebfun_regions_t regions)
{
    for (slong j = 0; j < 2 * regions->length; j++)
        fmpq_clear(regions->ends + j);
    flint_free(regions->ends);
    flint_free(regions->signs);
}
