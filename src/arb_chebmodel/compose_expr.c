/* An expression as the outer function, bounded over a cover by cells. */

#include "arb_chebmodel/compose.h"

/* The cells spent on making a bound finite, and then on making it close. */
#define MOST_CELLS 4096
#define CLOSE_CELLS 96
#define SLOPE_SLACK 1.1

typedef struct
{
    const arb_expr_struct * expr;
    arb_expr_plan_t plan;
    arb_t lo, hi; /* removable singularities are sought between these */
    slong prec;
} outer_expression;

typedef void (*cell_func)(acb_t res, outer_expression * g, const acb_t z);

typedef struct
{
    chebmodel_interval_t side[2]; /* real and imaginary */
    mag_t bound;
} cell;

typedef struct
{
    outer_expression * g;
    cell_func func;
    cell * cells;
    slong length;
    mag_t seen; /* about the largest value at a cell's centre */
} cover;

static void
value_on(acb_t res, outer_expression * g, const acb_t z)
{
    arb_expr_plan_evaluate_acb(res, g->plan, z, 1);
}

static void
derivative_on(acb_t res, outer_expression * g, const acb_t z)
{
    arb_poly_t series;

    arb_poly_init(series);
    arb_expr_plan_evaluate_series(series, g->plan, acb_realref(z), 2);
    arb_poly_get_coeff_arb(acb_realref(res), series, 1);
    arb_zero(acb_imagref(res));
    arb_poly_clear(series);
}

static void
measure(cover * c, cell * q)
{
    acb_t z, w;
    mag_t size;

    acb_init(z);
    acb_init(w);
    mag_init(size);
    arb_set_interval_arf(acb_realref(z), q->side[0]->lo, q->side[0]->hi, c->g->prec);
    arb_set_interval_arf(acb_imagref(z), q->side[1]->lo, q->side[1]->hi, c->g->prec);
    c->func(w, c->g, z);
    acb_get_mag(q->bound, w);
    if (mag_is_finite(q->bound))
    {
        acb_get_mid(z, z);
        c->func(w, c->g, z);
        acb_get_mag(size, w);
        mag_min(size, size, q->bound);
        mag_max(c->seen, c->seen, size);
    }
    acb_clear(z);
    acb_clear(w);
    mag_clear(size);
}

static cell *
add_cell(cover * c, const chebmodel_interval_t re, const chebmodel_interval_t im)
{
    cell * q = c->cells + c->length++;

    for (int j = 0; j < 2; j++)
    {
        chebmodel_interval_init(q->side[j]);
        arf_set(q->side[j]->lo, (j ? im : re)->lo);
        arf_set(q->side[j]->hi, (j ? im : re)->hi);
    }
    mag_init(q->bound);
    return q;
}

/* Halves the cell's longer side, unless it is already below the grain. */
static int
split(cover * c, cell * q, const mag_t grain)
{
    mag_t width, height;

    mag_init(width);
    mag_init(height);
    chebmodel_interval_width(width, q->side[0]);
    chebmodel_interval_width(height, q->side[1]);
    const int j = mag_cmp(height, width) > 0;
    const int large = mag_cmp(j ? height : width, grain) > 0;

    if (large)
    {
        cell * other = add_cell(c, q->side[0], q->side[1]);
        arf_ptr middle = q->side[j]->hi;

        arf_add(middle, middle, q->side[j]->lo, c->g->prec, ARF_RND_NEAR);
        arf_mul_2exp_si(middle, middle, -1);
        arf_set(other->side[j]->lo, middle);
        measure(c, q);
        measure(c, other);
    }
    mag_clear(width);
    mag_clear(height);
    return large;
}

/* Of those with the largest bound, the newest: so a singularity is reached by the shortest way. */
static cell *
worst_cell(const cover * c)
{
    cell * worst = c->cells;

    for (slong i = 1; i < c->length; i++)
        if (mag_cmp(c->cells[i].bound, worst->bound) >= 0)
            worst = c->cells + i;
    return worst;
}

/* Bounds func on the box's upper half, which by symmetry bounds it on the whole. */
static void
cover_bound(mag_t res, outer_expression * g, cell_func func, const chebmodel_box * box,
            const mag_t height, double slack)
{
    cover c = {.g = g, .func = func, .cells = flint_malloc(MOST_CELLS * sizeof(cell))};
    chebmodel_interval_t im;
    mag_t enough;

    mag_init(c.seen);
    mag_init(enough);
    chebmodel_interval_init(im);
    arf_set_mag(im->hi, height);
    measure(&c, add_cell(&c, box->re, im));
    for (slong spare = CLOSE_CELLS;; spare -= mag_is_finite(res))
    {
        cell * worst = worst_cell(&c);

        mag_set(res, worst->bound);
        mag_set_d(enough, slack);
        mag_mul(enough, enough, c.seen);
        if (mag_cmp(res, enough) <= 0 || spare == 0 || c.length == MOST_CELLS ||
            !split(&c, worst, box->grain))
            break;
    }
    for (slong i = 0; i < c.length; i++)
    {
        chebmodel_interval_clear(c.cells[i].side[0]);
        chebmodel_interval_clear(c.cells[i].side[1]);
        mag_clear(c.cells[i].bound);
    }
    flint_free(c.cells);
    mag_clear(c.seen);
    mag_clear(enough);
    chebmodel_interval_clear(im);
}

static void
expression_bound(mag_t res, void * g, const chebmodel_box * box, double slack)
{
    cover_bound(res, g, value_on, box, box->im, slack);
}

static void
expression_slope(mag_t res, void * g, const chebmodel_box * box)
{
    mag_t zero;

    mag_init(zero);
    cover_bound(res, g, derivative_on, box, zero, SLOPE_SLACK);
    mag_clear(zero);
}

static void
plan_init(arb_expr_plan_t plan, const outer_expression * g, slong prec)
{
    arb_expr_plan_init(plan, g->expr, prec);
    arb_expr_plan_remove_singularities(plan, g->lo, g->hi);
}

static void
expression_values(arb_ptr res, void * g, arb_srcptr x, slong count, slong prec)
{
    arb_expr_plan_t plan;

    plan_init(plan, g, prec);
    for (slong j = 0; j < count; j++)
        arb_expr_plan_evaluate(res + j, plan, x + j);
    arb_expr_plan_clear(plan);
}

chebarb_status
arb_chebmodel_compose_expr(arb_chebmodel_t res, chebarb_reason_t why, const arb_expr_t g,
                           const arb_chebmodel_t f, slong len, slong prec)
{
    outer_expression state = {.expr = g, .prec = prec + 2 * CHEBMODEL_GUARD_BITS};
    const chebmodel_outer outer = {expression_bound, expression_slope, expression_values, &state};
    arb_chebmodel_t h;
    mag_t size;

    arb_chebmodel_init(h);
    arb_init(state.lo);
    arb_init(state.hi);
    mag_init(size);
    if (chebmodel_is_finite(f))
    {
        arb_chebpoly_norm_l1(size, f->poly);
        mag_add(size, size, f->err_sup);
    }
    arf_set_mag(arb_midref(state.hi), size);
    arb_neg(state.lo, state.hi);
    plan_init(state.plan, &state, state.prec);

    const chebarb_status status = chebmodel_compose(h, why, &outer, f, len, prec);

    if (status == CHEBARB_SUCCESS)
        arb_chebmodel_swap(res, h);
    arb_expr_plan_clear(state.plan);
    arb_chebmodel_clear(h);
    arb_clear(state.lo);
    arb_clear(state.hi);
    mag_clear(size);
    return status;
}

chebarb_status
chebmodel_apply(arb_chebmodel_t res, chebarb_reason_t why, const char * name,
                const arb_chebmodel_t f, slong len, slong prec)
{
    arb_expr_t g;

    arb_expr_init(g);
    arb_expr_set_variable(g);
    arb_expr_apply(g, NULL, name, g, 1);
    const chebarb_status status = arb_chebmodel_compose_expr(res, why, g, f, len, prec);

    arb_expr_clear(g);
    return status;
}
