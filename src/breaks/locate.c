/* Cuts at the levels of the innermost switches, replaces those by their branches on each part, and
   goes on with the formulas that result; see doc/proofs/breaks.rst, "parts". */

#include "breaks/steps.h"

#define GUARD_BITS 64
/* Switches may be nested this deep. */
#define MAX_NESTING 2048
/* The cells allowed for each break, and for each bit of a narrow piece. */
#define CELLS_A_BREAK 16
#define CELLS_A_BIT 16

/* Several formulas, listed together as the terms of one sum. */
typedef struct
{
    arb_expr_t sum;
    expr_listing list;
    slong count;
    char * innermost; /* by step: a switch that is always needed, with none in its argument */
    slong num_switches;
    int has_delta;
} bundle;

typedef struct
{
    breaks_struct * res;
    breaks_search search;
    const bundle * all; /* the formulas as they were given */
    slong nesting;
} locator;

static void
bundle_init(bundle * res, const arb_expr_struct * f, slong count)
{
    *res = (bundle){.count = count};
    for (slong i = 0; i < count; i++)
        arb_expr_combine(res->sum, EXPR_ADD, NULL, res->sum, f + i);
    arb_expr_listing_init(&res->list, res->sum);
    res->innermost = flint_calloc(2 * res->list.length, 1);

    char * has_switch = res->innermost + res->list.length;

    for (slong i = 0; i < res->list.length; i++)
    {
        const expr_step * step = res->list.steps + i;

        has_switch[i] = (char) breaks_is_switch(step->node);
        res->innermost[i] = (char) (has_switch[i] && !step->optional && !has_switch[step->args[0]]);
        res->num_switches += res->innermost[i];
        res->has_delta |= !step->node->constant && step->node->op == EXPR_APPLY &&
                          step->node->function == &arb_expr_delta;
        for (int j = 0; j < step->node->count; j++)
            has_switch[i] = (char) (has_switch[i] || has_switch[step->args[j]]);
    }
}

static void
bundle_clear(bundle * b)
{
    arb_expr_listing_clear(&b->list);
    arb_expr_clear(b->sum);
    flint_free(b->innermost);
}

/* Whether a part is an open piece without levels, and not a point or a narrow piece. */
static int
is_plain(const breaks_part * part)
{
    return !part->is_narrow && !fmpq_equal(part->lo, part->hi);
}

/* A ball that tells on which side of its levels the switch's argument u is on the part. */
static void
argument_on(arb_t res, const expr_node * node, const arb_expr_t u, const breaks_part * part,
            const breaks_search * search)
{
    arb_expr_t point = {{NULL}}, excess = {{NULL}};
    arb_expr_plan_t plan;
    fmpq_t mid, level;

    fmpq_init(mid);
    fmpq_init(level);
    fmpq_add(mid, part->lo, part->hi);
    fmpq_div_2exp(mid, mid, 1);
    arb_expr_plan_init(plan, u, search->prec);
    arb_expr_range_between(res, plan, search->a, search->b, part->is_narrow ? part->lo : mid,
                           part->is_narrow ? part->hi : mid, search->prec);
    if ((fmpq_equal(part->lo, part->hi) || arb_expr_is_constant(u)) && !arb_is_exact(res) &&
        breaks_count_levels(fmpq_numref(level), node, res, search->prec) == 1)
    {
        breaks_place(point, search->a, search->b, mid);
        arb_expr_set_fmpq(excess, level);
        arb_expr_sub(excess, u, excess);
        if (arb_expr_vanishes_at(excess, point, search->prec))
            arb_set_fmpz(res, fmpq_numref(level));
    }
    arb_expr_plan_clear(plan);
    arb_expr_clear(point);
    arb_expr_clear(excess);
    fmpq_clear(mid);
    fmpq_clear(level);
}

/* The constant that u is, if it is a polynomial whose other terms cancel; otherwise u. */
static void
simplify(arb_expr_t res, const arb_expr_t u)
{
    fmpq_poly_t p;

    fmpq_poly_init(p);
    if (arb_expr_degree(u) <= BREAKS_MAX_DEGREE && arb_expr_get_fmpq_poly(p, u) && p->length <= 1)
        arb_expr_set_fmpq_poly(res, p);
    else
        arb_expr_set(res, u);
    fmpq_poly_clear(p);
}

/* Replaces the switch by its branch on the part; returns 0 if that is not settled. */
static int
take_branch(arb_expr_t res, const expr_node * node, const arb_expr_struct * args,
            const breaks_part * part, const breaks_search * search)
{
    arb_expr_t u = {{NULL}};
    arb_t side;

    arb_init(side);
    simplify(u, args);
    argument_on(side, node, u, part, search);

    const int taken = breaks_branch(res, node, args, side, search->prec);
    const int is_constant = arb_expr_is_constant(u) && node->op == EXPR_APPLY;

    if (!taken && is_constant)
        arb_expr_call_row(res, node->function, u);
    arb_expr_clear(u);
    arb_clear(side);
    return taken || is_constant;
}

/* Sets the part's formulas to the bundle's, with branches for the switches that it settles, and
   returns their number. On a plain piece those must be all the innermost ones. */
static slong
take_branches(breaks_part * part, const bundle * b, breaks_search * search)
{
    arb_expr_struct * images = arb_expr_vec_init(b->list.length);
    slong taken = 0;

    for (slong i = 0; i < b->list.length; i++)
    {
        const expr_step * step = b->list.steps + i;
        const int wanted =
            is_plain(part) ? b->innermost[i] : breaks_is_switch(step->node) && !step->optional;
        arb_expr_struct args[EXPR_MAX_ARGS] = {{NULL}};
        int differs = 0;

        for (int j = 0; j < step->node->count; j++)
        {
            args[j] = images[step->args[j]];
            differs |= args[j].root != b->list.steps[step->args[j]].expr.root;
        }

        const int settled = wanted && take_branch(images + i, step->node, args, part, search);

        taken += settled;
        search->failed |= wanted && !settled && is_plain(part);
        if (!settled)
            differs ? arb_expr_reapply(images + i, step->node, args)
                    : arb_expr_set(images + i, &step->expr);
    }
    for (slong i = b->count - 1, k = b->list.length - 1; i >= 0; i--, k = b->list.steps[k].args[0])
        arb_expr_set(part->f + i, images + b->list.steps[k].args[1]);
    arb_expr_vec_clear(images, b->list.length);
    return taken;
}

static void
append_part(locator * w, const breaks_part * part)
{
    breaks_struct * res = w->res;

    if (res->num_parts == res->alloc)
    {
        res->alloc = 2 * res->alloc + 3;
        res->parts = flint_realloc(res->parts, res->alloc * sizeof *res->parts);
    }

    breaks_part * copy = res->parts + res->num_parts++;

    *copy = (breaks_part){.f = arb_expr_vec_init(res->count),
                          .is_narrow = part->is_narrow,
                          .may_jump = flint_calloc(res->count, 1)};
    fmpq_init(copy->lo);
    fmpq_init(copy->hi);
    fmpq_set(copy->lo, part->lo);
    fmpq_set(copy->hi, part->hi);
    for (slong i = 0; i < res->count; i++)
        (part->is_narrow ? breaks_confine : arb_expr_set)(copy->f + i, part->f + i);
    w->search.failed |= res->num_parts > 2 * BREAKS_LIMIT + 3;
}

static void cut_at_breaks(locator * w, const bundle * b, const fmpq_t lo, const fmpq_t hi);

/* Appends a part on which the bundle's innermost switches need no further cut, or its subparts. */
static void
resolve_switches(locator * w, const bundle * b, const fmpq_t lo, const fmpq_t hi, int is_narrow)
{
    w->search.failed |= w->nesting > MAX_NESTING;
    if (w->search.failed)
        return;

    breaks_part part = {.lo = {*lo}, .hi = {*hi}, arb_expr_vec_init(b->count), is_narrow, NULL};

    if (take_branches(&part, b, &w->search) == 0)
        append_part(w, &part);
    else
    {
        bundle inner;

        bundle_init(&inner, part.f, b->count);
        w->nesting++;
        is_plain(&part) ? cut_at_breaks(w, &inner, lo, hi)
                        : resolve_switches(w, &inner, lo, hi, is_narrow);
        w->nesting--;
        bundle_clear(&inner);
    }
    arb_expr_vec_clear(part.f, b->count);
}

/* Appends the piece from `from` to `to`, if it is not empty, and the point `to` unless that is
   `last`; moves `from` there. */
static void
advance(locator * w, const bundle * b, const fmpq ** from, const fmpq * to, const fmpq * last,
        int is_narrow)
{
    if (fmpq_equal(*from, to))
        return;
    resolve_switches(w, is_narrow ? w->all : b, *from, to, is_narrow);
    if (!fmpq_equal(to, last))
        resolve_switches(w, b, to, to, 0);
    *from = to;
}

/* Appends the parts of an open piece. */
static void
cut_at_breaks(locator * w, const bundle * b, const fmpq_t lo, const fmpq_t hi)
{
    breaks_cuts cuts = {.ends = NULL};
    arb_expr_t u = {{NULL}};
    const fmpq * from = lo;

    for (slong i = 0; i < b->list.length && !w->search.failed; i++)
    {
        if (!b->innermost[i])
            continue;
        simplify(u, b->list.steps[i].node->args);
        if (!arb_expr_is_constant(u))
            breaks_isolate(&cuts, &w->search, b->list.steps[i].node, lo, hi);
    }
    breaks_cuts_merge(&cuts);
    for (slong i = 0; i < 2 * cuts.length; i++)
        advance(w, b, &from, cuts.ends + i, hi, (int) (i % 2));
    advance(w, b, &from, hi, hi, 0);
    breaks_cuts_clear(&cuts);
    arb_expr_clear(u);
}

chebarb_status
breaks_locate(breaks_t res, const arb_expr_struct * f, slong count, const arb_expr_t a,
              const arb_expr_t b, slong bits, const chebarb_job_t job)
{
    const fmpq zero = {0, 1}, one = {1, 1};
    bundle all;
    locator w = {res, {.a = a, .b = b, .bits = bits, .job = job}, &all, 0};

    breaks_clear(res);
    breaks_init(res);
    bundle_init(&all, f, count);
    w.search.failed = all.num_switches == 0 || all.has_delta || arb_expr_is_uncertain(a) ||
                      arb_expr_is_uncertain(b);
    if (!w.search.failed)
    {
        res->count = count;
        w.search.prec = bits + arb_expr_offset_bits(a, b) + GUARD_BITS;
        w.search.budget = CELLS_A_BREAK * BREAKS_LIMIT + CELLS_A_BIT * bits;
        resolve_switches(&w, &all, &zero, &zero, 0);
        cut_at_breaks(&w, &all, &zero, &one);
        resolve_switches(&w, &all, &one, &one, 0);
    }
    bundle_clear(&all);
    if (w.search.failed)
    {
        breaks_clear(res);
        breaks_init(res);
    }
    res->length = res->num_parts / 2;
    breaks_mark_jumps(res, f, &w.search);
    return w.search.status;
}
