/* Isolates the places where a switch's argument is at a level; see doc/proofs/breaks.rst, "cuts".
 */

#include <stdlib.h>
#include "breaks/steps.h"

/* The highest order of a zero that is placed exactly. */
#define MAX_ORDER 8
/* So many narrow cells in a row show an argument that may stay at a level. */
#define MAX_NARROW_RUN 16
#define CELLS_A_TICK 256

typedef struct
{
    breaks_cuts * cuts;
    breaks_search * search;
    const expr_node * node;
    const fmpq *lo, *hi; /* of the piece that is being cut */
    arb_expr_plan_t plan;
    arb_t a, width;
    slong run; /* of narrow cells */
} isolator;

void
breaks_cuts_clear(breaks_cuts * cuts)
{
    for (slong i = 0; i < 2 * cuts->length; i++)
        fmpq_clear(cuts->ends + i);
    flint_free(cuts->ends);
}

static void
add_cut(breaks_cuts * cuts, const fmpq_t lo, const fmpq_t hi)
{
    if (cuts->length == cuts->alloc)
    {
        cuts->alloc = 2 * cuts->alloc + 4;
        cuts->ends = flint_realloc(cuts->ends, 2 * cuts->alloc * sizeof(fmpq));
    }

    fmpq * span = cuts->ends + 2 * cuts->length++;

    fmpq_init(span);
    fmpq_init(span + 1);
    fmpq_set(span, lo);
    fmpq_set(span + 1, hi);
}

static int
compare_starts(const void * p, const void * q)
{
    return fmpq_cmp(p, q);
}

void
breaks_cuts_merge(breaks_cuts * cuts)
{
    breaks_cuts merged = {.ends = NULL};

    if (cuts->length > 1)
        qsort(cuts->ends, cuts->length, 2 * sizeof(fmpq), compare_starts);
    for (slong i = 0; i < cuts->length; i++)
    {
        const fmpq * span = cuts->ends + 2 * i;
        fmpq * last = i > 0 ? merged.ends + 2 * merged.length - 1 : NULL;

        if (last == NULL || fmpq_cmp(last, span) < 0)
            add_cut(&merged, span, span + 1);
        else if (fmpq_cmp(last, span + 1) < 0)
            fmpq_set(last, span + 1);
    }
    breaks_cuts_clear(cuts);
    *cuts = merged;
}

/* Adds the span, widened to the next multiples of 2^-bits beyond it, but not past the piece. */
static void
add_narrow_cut(isolator * w, const fmpq_t lo, const fmpq_t hi)
{
    fmpq * span = _fmpq_vec_init(2);

    for (int upper = 0; upper < 2; upper++)
    {
        fmpq * end = span + upper;

        fmpq_mul_2exp(end, upper ? hi : lo, w->search->bits);
        (upper ? fmpz_fdiv_q : fmpz_cdiv_q)(fmpq_numref(end), fmpq_numref(end), fmpq_denref(end));
        fmpz_one(fmpq_denref(end));
        fmpq_add_si(end, end, upper ? 1 : -1);
        fmpq_div_2exp(end, end, w->search->bits);
    }
    add_cut(w->cuts, fmpq_cmp(span, w->lo) > 0 ? span : w->lo,
            fmpq_cmp(span + 1, w->hi) < 0 ? span + 1 : w->hi);
    _fmpq_vec_clear(span, 2);
}

/* The argument's Taylor coefficient of this order in x, at each share of a ball. */
static void
coefficient(arb_t res, isolator * w, const arb_t shares, slong order)
{
    arb_poly_t series;
    arb_t x;

    arb_poly_init(series);
    arb_init(x);
    arb_set(x, w->a);
    arb_addmul(x, shares, w->width, w->search->prec);
    arb_expr_plan_evaluate_series(series, w->plan, x, order + 1);
    arb_poly_get_coeff_arb(res, series, order);
    arb_poly_clear(series);
    arb_clear(x);
}

static int
keeps_sign(isolator * w, const arb_t shares, slong order)
{
    arb_t c;

    arb_init(c);
    coefficient(c, w, shares, order);

    const int kept = arb_is_finite(c) && arb_is_nonzero(c);

    arb_clear(c);
    return kept;
}

/* The order to which exact arithmetic shows the argument to be at the level, at one share. */
static slong
exact_order(isolator * w, const fmpz_t level, const fmpq_t share)
{
    const breaks_search * search = w->search;
    const fmpq rational = {*level, 1};
    arb_expr_t point = {{NULL}}, excess = {{NULL}};
    arb_poly_t series;
    arb_t value;
    slong order = 0;

    arb_poly_init(series);
    arb_init(value);
    arb_set_fmpq(value, share, search->prec);
    coefficient(value, w, value, 0);
    breaks_place(point, search->a, search->b, share);
    arb_expr_set_fmpq(excess, &rational);
    arb_expr_sub(excess, w->node->args, excess);
    if (arb_contains_fmpz(value, level) &&
        arb_expr_series_at(series, excess, point, MAX_ORDER + 1, search->prec))
        while (order < series->length && arb_is_zero(series->coeffs + order))
            order++;
    arb_expr_clear(point);
    arb_expr_clear(excess);
    arb_poly_clear(series);
    arb_clear(value);
    return order;
}

/* Cuts at the cell's simplest share, if that is the only place in it at the level. */
static int
cut_exactly(isolator * w, const fmpz_t level, const fmpq_t lo, const fmpq_t hi)
{
    fmpq_t share;
    arb_t shares;

    fmpq_init(share);
    arb_init(shares);
    fmpq_simplest_between(share, lo, hi);
    arb_expr_interval_ball(shares, lo, hi, w->search->prec);

    const slong order = exact_order(w, level, share);
    const int alone = order > 0 && keeps_sign(w, shares, order);

    if (alone)
        add_cut(w->cuts, share, share);
    fmpq_clear(share);
    arb_clear(shares);
    return alone;
}

/* The same for an argument that is linear, with rational coefficients and ends. */
static int
cut_line(isolator * w, const fmpz_t level, const fmpq_t lo, const fmpq_t hi)
{
    fmpq * q = _fmpq_vec_init(4);
    fmpq *a = q, *b = q + 1, *root = q + 2, *slope = q + 3;
    fmpq_poly_t line;

    fmpq_poly_init(line);

    const int is_line = arb_expr_degree(w->node->args) == 1 && arb_expr_get_fmpq(a, w->search->a) &&
                        arb_expr_get_fmpq(b, w->search->b) &&
                        arb_expr_get_fmpq_poly(line, w->node->args) && line->length == 2;

    if (is_line)
    {
        fmpq_poly_get_coeff_fmpq(root, line, 0);
        fmpq_poly_get_coeff_fmpq(slope, line, 1);
        fmpq_sub_fmpz(root, root, level);
        fmpq_div(root, root, slope);
        fmpq_add(root, root, a);
        fmpq_sub(b, a, b);
        fmpq_div(root, root, b);
    }
    if (is_line && fmpq_cmp(lo, root) <= 0 && fmpq_cmp(root, hi) <= 0)
        add_cut(w->cuts, root, root);
    fmpq_poly_clear(line);
    _fmpq_vec_clear(q, 4);
    return is_line;
}

/* One step of the interval Newton method: res holds each share of the ball that is at the level. */
static void
newton_step(arb_t res, isolator * w, const fmpz_t level, const arb_t shares)
{
    const slong prec = w->search->prec;
    arb_t mid, slope;

    arb_init(mid);
    arb_init(slope);
    arb_get_mid_arb(mid, shares);
    coefficient(slope, w, shares, 1);
    arb_mul(slope, slope, w->width, prec);
    coefficient(res, w, mid, 0);
    arb_sub_fmpz(res, res, level, prec);
    arb_div(res, res, slope, prec);
    arb_sub(res, mid, res, prec);
    arb_clear(mid);
    arb_clear(slope);
}

/* Settles a cell on which Newton's method contracts. */
static int
cut_by_newton(isolator * w, const fmpz_t level, const fmpq_t lo, const fmpq_t hi)
{
    const slong prec = w->search->prec;
    fmpq * span = _fmpq_vec_init(2);
    arb_t shares, next;
    mag_t enough;
    int meets = 1, shrinks = 1;

    arb_init(shares);
    arb_init(next);
    mag_init(enough);
    arb_expr_interval_ball(shares, lo, hi, prec);
    while (meets && shrinks && mag_cmp_2exp_si(arb_radref(shares), -w->search->bits - 1) > 0)
    {
        mag_mul_ui(enough, arb_radref(shares), 3);
        mag_mul_2exp_si(enough, enough, -2);
        newton_step(next, w, level, shares);
        shrinks = arb_is_finite(next);
        meets = !shrinks || arb_intersection(shares, shares, next, prec);
        shrinks = shrinks && mag_cmp(arb_radref(shares), enough) <= 0;
    }

    const int settled = !meets || (shrinks && arb_expr_ball_interval(span, span + 1, shares, prec));

    if (settled && meets)
    {
        fmpq_set(span, fmpq_cmp(span, lo) > 0 ? span : lo);
        fmpq_set(span + 1, fmpq_cmp(span + 1, hi) < 0 ? span + 1 : hi);
        if (fmpq_cmp(span, span + 1) <= 0 && !cut_exactly(w, level, span, span + 1))
            add_narrow_cut(w, span, span + 1);
    }
    arb_clear(shares);
    arb_clear(next);
    mag_clear(enough);
    _fmpq_vec_clear(span, 2);
    return settled;
}

static void
spend_cell(isolator * w)
{
    breaks_search * search = w->search;

    if (--search->budget % CELLS_A_TICK == 0)
        search->status = chebarb_job_tick(search->job, "locating the breaks", w->cuts->length, 0);
    search->failed |= search->status != CHEBARB_SUCCESS || search->budget <= 0 ||
                      w->run > MAX_NARROW_RUN || w->cuts->length > 2 * BREAKS_LIMIT;
}

/* Returns 0 if the cell must be halved. */
static int
settle_cell(isolator * w, const fmpq_t lo, const fmpq_t hi, int is_narrow)
{
    const breaks_search * search = w->search;
    fmpz_t level;
    arb_t range;

    fmpz_init(level);
    arb_init(range);
    arb_expr_range_between(range, w->plan, search->a, search->b, lo, hi, search->prec);

    const int levels = breaks_count_levels(level, w->node, range, search->prec);
    const int settled =
        levels == 0 || (levels == 1 && (cut_line(w, level, lo, hi) ||
                                        (!is_narrow && cut_by_newton(w, level, lo, hi)) ||
                                        cut_exactly(w, level, lo, hi)));

    if (settled)
        w->run = 0;
    else if (is_narrow)
    {
        w->run++;
        add_narrow_cut(w, lo, hi);
    }
    fmpz_clear(level);
    arb_clear(range);
    return settled || is_narrow;
}

void
breaks_isolate(breaks_cuts * cuts, breaks_search * search, const expr_node * node, const fmpq_t lo,
               const fmpq_t hi)
{
    isolator w = {.cuts = cuts, .search = search, .node = node, .lo = lo, .hi = hi};
    breaks_cuts cells = {.ends = NULL}; /* a stack, with the leftmost on top */
    fmpq_t mid, least;

    fmpq_init(mid);
    fmpq_init(least);
    arb_init(w.a);
    arb_init(w.width);
    arb_expr_plan_init(w.plan, node->args, search->prec);
    arb_expr_get_arb(w.a, search->a, search->prec);
    arb_expr_get_arb(w.width, search->b, search->prec);
    arb_sub(w.width, w.width, w.a, search->prec);
    fmpq_one(least);
    fmpq_div_2exp(least, least, search->bits);
    for (add_cut(&cells, lo, hi); cells.length > 0 && !search->failed; spend_cell(&w))
    {
        cells.length--;

        fmpq cell[2] = {cells.ends[2 * cells.length], cells.ends[2 * cells.length + 1]};

        fmpq_sub(mid, cell + 1, cell);
        if (!settle_cell(&w, cell, cell + 1, fmpq_cmp(mid, least) <= 0))
        {
            fmpq_div_2exp(mid, mid, 1);
            fmpq_add(mid, mid, cell);
            add_cut(&cells, mid, cell + 1);
            add_cut(&cells, cell, mid);
        }
        fmpq_clear(cell);
        fmpq_clear(cell + 1);
    }
    breaks_cuts_clear(&cells);
    arb_expr_plan_clear(w.plan);
    arb_clear(w.a);
    arb_clear(w.width);
    fmpq_clear(mid);
    fmpq_clear(least);
}
