/* See doc/proofs/queries.rst, "range". */

#include "arb_chebfun/regions.h"
#include "arb_chebfun/walk.h"

/* For the function times `sign`: some value is at least low, and on the cells that are done with,
   every value is at most high. */
typedef struct
{
    int sign;
    arf_t low, high;
} extremum;

/* The values at one point of the cell, times the sign. */
static void
value_at(arb_t res, extremum * e, const arb_chebfun_cell_struct * cell, const arb_t t)
{
    arf_t low;

    arf_init(low);
    arb_chebmodel_evaluate(res, cell->model, t, cell->prec);
    if (e->sign < 0)
        arb_neg(res, res);
    arb_get_lbound_arf(low, res, cell->prec);
    arf_max(e->low, e->low, low);
    arf_clear(low);
}

static void
raise_high(extremum * e, const arb_t value, slong prec)
{
    arf_t high;

    arf_init(high);
    arb_get_ubound_arf(high, value, prec);
    arf_max(e->high, e->high, high);
    arf_clear(high);
}

/* For a polynomial whose largest value is at an end. */
static void
bound_by_ends(extremum * e, const arb_chebfun_cell_struct * cell)
{
    arb_t t, value;

    arb_init(t);
    arb_init(value);
    for (int end = -1; end <= 1; end += 2)
    {
        arb_set_si(t, end);
        value_at(value, e, cell, t);
        raise_high(e, value, cell->prec);
    }
    arb_clear(t);
    arb_clear(value);
}

/* A concave polynomial lies below its tangent at any point. */
void
arb_chebfun_tangent_bound(arf_t res, const arb_chebfun_cell_struct * cell,
                          const arb_chebpoly_t slope, int sign, const arb_t t)
{
    arb_t value, rate, x;
    arf_t high;

    arb_init(value);
    arb_init(rate);
    arb_init(x);
    arf_init(high);
    arb_chebmodel_evaluate(value, cell->model, t, cell->prec);
    arb_chebpoly_evaluate(rate, slope, t, cell->prec);
    arf_neg_inf(res);
    for (int end = -1; end <= 1; end += 2)
    {
        arb_set_si(x, end);
        arb_sub(x, x, t, cell->prec);
        arb_mul(x, x, rate, cell->prec);
        arb_add(x, x, value, cell->prec);
        arb_mul_si(x, x, sign, cell->prec);
        arb_get_ubound_arf(high, x, cell->prec);
        arf_max(res, res, high);
    }
    arb_clear(value);
    arb_clear(rate);
    arb_clear(x);
    arf_clear(high);
}

static void
bound_by_tangent(extremum * e, const arb_chebfun_cell_struct * cell, const arb_chebpoly_t slope,
                 const arb_chebpoly_t curvature)
{
    arb_t t, value;
    arf_t high;

    arb_init(t);
    arb_init(value);
    arf_init(high);
    arb_chebfun_newton(t, slope, curvature, -e->sign, cell->prec);
    value_at(value, e, cell, t);
    arb_chebfun_tangent_bound(high, cell, slope, e->sign, t);
    arf_max(e->high, e->high, high);
    arb_clear(t);
    arb_clear(value);
    arf_clear(high);
}

/* Whether the sum of the coefficients settles the cell: it is flat, or cannot beat the record. */
static int
bound_by_sum(extremum * e, const arb_chebfun_cell_struct * cell)
{
    arb_t values;
    arf_t high;

    arb_init(values);
    arf_init(high);
    arb_chebpoly_get_coeff_arb(values, cell->model->poly, 0);
    if (e->sign < 0)
        arb_neg(values, values);
    arb_add_error_mag(values, cell->swing);
    arb_add_error_mag(values, cell->model->err_sup);
    arb_get_ubound_arf(high, values, cell->prec);

    int done = arf_cmp(high, e->high) <= 0;

    if (!done && arb_chebfun_cell_is_flat(cell))
    {
        bound_by_ends(e, cell);
        arf_max(e->high, e->high, high);
        done = 1;
    }
    arb_clear(values);
    arf_clear(high);
    return done;
}

static int
visit(const arb_chebfun_cell_struct * cell, void * param)
{
    extremum * sides = param;
    int open[2] = {!bound_by_sum(sides, cell), !bound_by_sum(sides + 1, cell)};

    if (!open[0] && !open[1])
        return 1;

    arb_chebpoly_t slope, curvature;
    mag_t least;

    arb_chebpoly_init(slope);
    arb_chebpoly_init(curvature);
    mag_init(least);
    arb_chebpoly_derivative(slope, cell->model->poly, cell->prec);

    int monotone = arb_chebfun_dominant_sign(least, slope);

    if (!monotone)
        arb_chebpoly_derivative(curvature, slope, cell->prec);

    int bend = arb_chebfun_dominant_sign(least, curvature);

    for (int i = 0; i < 2; i++)
    {
        if (open[i] && bend == -sides[i].sign)
            bound_by_tangent(sides + i, cell, slope, curvature);
        else if (open[i] && (monotone || bend))
            bound_by_ends(sides + i, cell);
    }
    arb_chebpoly_clear(slope);
    arb_chebpoly_clear(curvature);
    mag_clear(least);
    return monotone || bend;
}

/* Walks over the places where f may take the value. */
static void
walk_level(extremum * sides, const arb_chebfun_t f, const arb_t value, slong scouting, slong prec,
           arb_chebfun_watch * watch)
{
    arb_chebfun_regions_t regions;
    arb_chebfun_t shifted;
    arb_t shift;

    arb_chebfun_init(shifted);
    arb_init(shift);
    arb_neg(shift, value);
    for (slong i = 0; i < f->length; i++)
        arb_chebmodel_add_arb(arb_chebfun_append(shifted, f->breaks + i + 1), f->pieces + i, shift,
                              scouting);
    arb_chebfun_regions_init(regions, shifted, scouting, watch);
    for (slong i = 0; i < regions->length; i++)
        arb_chebfun_walk_span(f, regions->ends + 2 * i, visit, sides, prec, watch);
    arb_chebfun_regions_clear(regions);
    arb_chebfun_clear(shifted);
    arb_clear(shift);
}

/* Encloses the minimum and the maximum. If scouting is not 0, res already holds them roughly. */
static void
enclose(arb_ptr res, const arb_chebfun_t f, slong scouting, slong prec, arb_chebfun_watch * watch)
{
    extremum sides[2];

    for (int i = 0; i < 2; i++)
    {
        sides[i].sign = 2 * i - 1;
        arf_init(sides[i].low);
        arf_init(sides[i].high);
        arf_neg_inf(sides[i].low);
        arf_neg_inf(sides[i].high);
    }
    if (scouting == 0)
        arb_chebfun_walk(f, visit, sides, prec, watch);
    for (int i = 0; scouting > 0 && i < 2 && !watch->status; i++)
        walk_level(sides, f, res + i, scouting, prec, watch);
    for (int i = 0; i < 2; i++)
    {
        if (watch->status)
            arb_indeterminate(res + i);
        else
            arb_set_interval_arf(res + i, sides[i].low, sides[i].high, prec);
        arf_clear(sides[i].low);
        arf_clear(sides[i].high);
    }
    arb_neg(res, res);
}

chebarb_status
_arb_chebfun_range(arb_t min, arb_t max, const arb_chebfun_t f, slong prec,
                   const chebarb_job_struct * job)
{
    arb_chebfun_watch watch = {.job = job, .stage = "finding the range"};
    slong scouting = arb_chebfun_scouting_prec(f, prec);
    arb_ptr res = _arb_vec_init(2);
    mag_t bound;

    mag_init(bound);
    arb_chebfun_get_bound(bound, f);
    _arb_vec_indeterminate(res, 2);
    if (mag_is_finite(bound) && scouting > 0)
        enclose(res, f, 0, scouting, &watch);
    if (mag_is_finite(bound))
        enclose(res, f, scouting, prec, &watch);
    for (slong k = 0; k < f->num_jumps; k++)
        if (chebfun_is_point(f->jumps + k))
        {
            arb_min(res, res, f->jumps[k].value, prec);
            arb_max(res + 1, res + 1, f->jumps[k].value, prec);
        }
    arb_swap(min, res);
    arb_swap(max, res + 1);
    _arb_vec_clear(res, 2);
    mag_clear(bound);
    return watch.status;
}

void
arb_chebfun_range(arb_t min, arb_t max, const arb_chebfun_t f, slong prec)
{
    _arb_chebfun_range(min, max, f, prec, NULL);
}
