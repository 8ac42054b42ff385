/* Interval arithmetic with exact rational ends, beside ball arithmetic. Balls round their radii up,
   and so lose the end of a domain; see doc/proofs/expressions.rst, "ranges". */

#include "arb_expr_plan/internal.h"

/* An end keeps at most this many bits more than four times the precision. */
#define END_BITS 4096
/* The highest order of a zero at an end with which an argument is still seen to be monotone. */
#define END_ORDER 8

typedef expr_range range;

static slong
max_bits(slong prec)
{
    return 4 * prec + END_BITS;
}

void
arb_expr_interval_ball(arb_t res, const fmpq_t lo, const fmpq_t hi, slong prec)
{
    arf_t a, b;
    arf_init(a);
    arf_init(b);
    arf_set_fmpq(a, lo, prec, ARF_RND_FLOOR);
    arf_set_fmpq(b, hi, prec, ARF_RND_CEIL);
    if (arf_cmp(a, b) <= 0)
        arb_set_interval_arf(res, a, b, prec);
    else
        arb_indeterminate(res);
    arf_clear(a);
    arf_clear(b);
}

/* An end that is too small moves outwards, to 0 or to a power of two. */
static int
end_from_arf(fmpq_t res, arf_t x, int outwards, slong prec)
{
    if (!arf_is_finite(x) || arf_cmpabs_2exp_si(x, max_bits(prec)) > 0)
        return 0;
    if (arf_cmpabs_2exp_si(x, -max_bits(prec)) < 0)
        arf_set_si_2exp_si(x, arf_sgn(x) == outwards ? outwards : 0, -max_bits(prec));
    arf_get_fmpq(res, x);
    return 1;
}

int
arb_expr_ball_interval(fmpq_t lo, fmpq_t hi, const arb_t x, slong prec)
{
    if (!arb_is_finite(x))
        return 0;
    arf_t end;
    arf_init(end);
    arb_get_lbound_arf(end, x, max_bits(prec));
    int known = end_from_arf(lo, end, -1, prec);
    arb_get_ubound_arf(end, x, max_bits(prec));
    known = known && end_from_arf(hi, end, 1, prec);
    arf_clear(end);
    return known;
}

static void
range_init(range * r)
{
    fmpq_init(r->lo);
    fmpq_init(r->hi);
    r->known = 0;
}

static void
range_clear(range * r)
{
    fmpq_clear(r->lo);
    fmpq_clear(r->hi);
}

void
arb_expr_ranges_clear(expr_tape * tape)
{
    for (slong i = 0; tape->ranges != NULL && i < tape->list.length; i++)
        range_clear(tape->ranges + i);
    flint_free(tape->ranges);
}

/* Makes r the least range that holds itself, if known, and c. */
static void
include(range * r, const fmpq_t c)
{
    if (!r->known || fmpq_cmp(c, r->lo) < 0)
        fmpq_set(r->lo, c);
    if (!r->known || fmpq_cmp(c, r->hi) > 0)
        fmpq_set(r->hi, c);
    r->known = 1;
}

static int
include_ball(range * r, const arb_t x, slong prec)
{
    range t;
    range_init(&t);
    int known = arb_expr_ball_interval(t.lo, t.hi, x, prec);
    if (known)
    {
        include(r, t.lo);
        include(r, t.hi);
    }
    range_clear(&t);
    return known;
}

/* Each of the four operations takes its extremes at the corners. */
static void
corners(range * res, void (*op)(fmpq_t, const fmpq_t, const fmpq_t), const range * f,
        const range * g)
{
    fmpq_t c;
    fmpq_init(c);
    for (int k = 0; k < 4; k++)
        if (k == 0 || k == 3 || !(fmpq_equal(f->lo, f->hi) || fmpq_equal(g->lo, g->hi)))
        {
            op(c, k & 1 ? f->hi : f->lo, k & 2 ? g->hi : g->lo);
            include(res, c);
        }
    fmpq_clear(c);
}

/* The argument of a power or a function that is not a parameter. */
static slong
main_argument(const expr_step * step)
{
    return step->args[step->node->op == EXPR_APPLY ? step->node->count - 1 : 0];
}

/* Whether a parameter is the main argument too, and so would move with it. */
static int
repeats_argument(const expr_step * step)
{
    int uses = 0;
    for (int j = 0; j < step->node->count; j++)
        uses += step->args[j] == main_argument(step);
    return uses > 1;
}

/* Runs step i, a power or a function, with c for its argument; the tape's values are kept. */
static void
step_at(arb_t res, expr_tape * tape, slong i, const fmpq_t c)
{
    arb_ptr argument = expr_real_value(tape, main_argument(tape->list.steps + i));
    arb_ptr value = expr_real_value(tape, i);
    arb_t t;
    arb_init(t);
    arb_set_fmpq(t, c, tape->prec);
    arb_swap(t, argument);
    arb_swap(res, value);
    arb_expr_real_step(tape, i, NULL);
    arb_swap(res, value);
    arb_swap(t, argument);
    arb_clear(t);
}

/* Includes the value of step i, a power or a function, where its argument is c. */
static int
include_image(expr_tape * tape, slong i, const fmpq_t c)
{
    const expr_step * step = tape->list.steps + i;
    const expr_node * node = step->node;
    int is_exact = node->op == EXPR_APPLY && node->function->rational != NULL;
    if (is_exact || (node->op == EXPR_POW_UI &&
                     node->exponent <= (ulong) (max_bits(tape->prec) / expr_rational_bits(c))))
    {
        fmpq_t image;
        fmpq_init(image);
        is_exact ? node->function->rational(image, c)
                 : fmpq_pow_si(image, c, (slong) node->exponent);
        include(tape->ranges + i, image);
        fmpq_clear(image);
        return 1;
    }

    arb_t value;
    arb_init(value);
    step_at(value, tape, i, c);
    int known = include_ball(tape->ranges + i, value, tape->prec);
    arb_clear(value);
    return known;
}

/* Whether a function's derivative keeps its sign between the ends of its argument. */
static int
has_monotone_part(const expr_tape * tape, const expr_step * step)
{
    const range * f = tape->ranges + main_argument(step);
    arb_struct params[EXPR_MAX_ARGS];
    arb_poly_t h, series;
    arb_poly_init(h);
    arb_poly_init2(series, 2);
    arb_poly_set_coeff_si(h, 1, 1);
    arb_expr_interval_ball(h->coeffs, f->lo, f->hi, tape->prec);
    expr_parameters(params, tape, step);
    arb_expr_function_series(series, step->node->function, params, h, 2, tape->prec);
    int monotone = series->length == 2 && _arb_vec_is_finite(series->coeffs, 2) &&
                   !arb_contains_zero(series->coeffs + 1);
    arb_poly_clear(h);
    arb_poly_clear(series);
    return monotone;
}

static int
include_entropy_minimum(range * res, const range * f, slong prec)
{
    const fmpq below = {367, 1000}, above = {368, 1000};
    if (fmpq_cmp(f->hi, &below) < 0 || fmpq_cmp(f->lo, &above) > 0)
        return 1;
    arb_t least;
    arb_init(least);
    arb_set_si(least, -1);
    arb_exp(least, least, prec);
    arb_neg(least, least);
    int known = include_ball(res, least, prec);
    arb_clear(least);
    return known;
}

/* The range of a power or a function, from its values at the ends and at its turning point. */
static int
image(expr_tape * tape, slong i)
{
    const expr_step * step = tape->list.steps + i;
    const range * f = tape->ranges + main_argument(step);
    const fmpq zero = {0, 1};
    expr_shape shape = step->node->op == EXPR_APPLY ? step->node->function->shape : EXPR_VALLEY;
    if (!f->known || (step->node->op == EXPR_POW && fmpq_sgn(f->lo) < 0))
        return 0;
    if (repeats_argument(step))
        return 0;
    if (fmpq_equal(f->lo, f->hi))
        return include_image(tape, i, f->lo);
    if ((shape == EXPR_ANY_SHAPE || shape == EXPR_WAVE) &&
        !(arb_is_finite(expr_real_value(tape, i)) && has_monotone_part(tape, step)))
        return 0;
    if (!include_image(tape, i, f->lo) || !include_image(tape, i, f->hi))
        return 0;
    if (shape == EXPR_VALLEY && fmpq_sgn(f->lo) < 0 && fmpq_sgn(f->hi) > 0)
        return include_image(tape, i, &zero);
    return shape != EXPR_ENTROPY || include_entropy_minimum(tape->ranges + i, f, tape->prec);
}

/* The range of the branches that the condition's range allows. */
static int
selection(range * res, const range * u, const range * f, const range * g)
{
    const int first = !u->known || fmpq_sgn(u->hi) > 0, second = !u->known || fmpq_sgn(u->lo) <= 0;

    if ((first && !f->known) || (second && !g->known))
        return 0;
    include(res, (first ? f : g)->lo);
    include(res, (first ? f : g)->hi);
    include(res, (second ? g : f)->lo);
    include(res, (second ? g : f)->hi);
    return 1;
}

/* Step i's range from those of its arguments; 0 if they do not give it. */
static int
range_from_ends(expr_tape * tape, slong i)
{
    const expr_step * step = tape->list.steps + i;
    range *res = tape->ranges + i, *f = tape->ranges + step->args[0],
          *g = tape->ranges + step->args[1];
    expr_op op = step->node->op;
    res->known = 0;
    if (expr_lacks_argument(tape, step, 0))
        return 0;
    if (op == EXPR_SELECT)
        return selection(res, f, g, tape->ranges + step->args[2]);
    if (op == EXPR_POW_UI || op == EXPR_POW || op == EXPR_APPLY)
        return image(tape, i);
    if (op == EXPR_RATIONAL)
        include(res, step->node->rational);
    else if (op == EXPR_NEG && f->known)
    {
        fmpq_neg(res->lo, f->hi);
        fmpq_neg(res->hi, f->lo);
        res->known = 1;
    }
    else if (step->node->count != 2 || !f->known || !g->known)
        return 0;
    else if (op == EXPR_ADD)
        corners(res, fmpq_add, f, g);
    else if (op == EXPR_SUB && f != g)
        corners(res, fmpq_sub, f, g);
    else if (op == EXPR_MUL)
    {
        corners(res, fmpq_mul, f, g);
        if (f == g && fmpq_sgn(res->lo) < 0)
            fmpq_zero(res->lo);
    }
    else if (op == EXPR_DIV && fmpq_sgn(g->lo) * fmpq_sgn(g->hi) > 0)
        corners(res, fmpq_div, f, g);
    return res->known;
}

static void
intersect(range * r, const fmpq_t lo, const fmpq_t hi)
{
    if (!r->known || fmpq_cmp(lo, r->lo) > 0)
        fmpq_set(r->lo, lo);
    if (!r->known || fmpq_cmp(hi, r->hi) < 0)
        fmpq_set(r->hi, hi);
    r->known = 1;
}

/* Lets step i's range and ball narrow each other; returns whether the step is finite. */
static int
reconcile(expr_tape * tape, slong i)
{
    range *r = tape->ranges + i, t;
    const expr_node * node = tape->list.steps[i].node;
    arb_ptr value = expr_real_value(tape, i);
    arb_t ball;
    arb_init(ball);
    range_init(&t);
    if (r->known)
    {
        arb_expr_interval_ball(ball, r->lo, r->hi, tape->prec);
        if (!arb_is_finite(value) || mag_cmp(arb_radref(ball), arb_radref(value)) < 0)
            arb_swap(value, ball);
        r->known = FLINT_MAX(expr_rational_bits(r->lo), expr_rational_bits(r->hi)) <=
                   4 * max_bits(tape->prec);
    }
    if (arb_expr_ball_interval(t.lo, t.hi, value, tape->prec))
        intersect(r, t.lo, t.hi);
    if (r->known && node->op == EXPR_APPLY && node->function->shape == EXPR_WAVE)
        intersect(r, &(const fmpq){-1, 1}, &(const fmpq){1, 1});
    range_clear(&t);
    arb_clear(ball);
    return arb_is_finite(value);
}

/* Whether the upper end is positive, and as small as an end can be. */
static int
underflows(const range * r, slong prec)
{
    return fmpz_is_one(fmpq_numref(r->hi)) &&
           (slong) fmpz_bits(fmpq_denref(r->hi)) > max_bits(prec);
}

/* Values too large or small for rational ends may still be those of a monotone function. Its own
   ball is wider by a factor that is exponential in the argument's rounding. */
static void
narrow_to_ends(expr_tape * tape, slong i)
{
    const expr_step * step = tape->list.steps + i;
    const range * f = tape->ranges + main_argument(step);
    if (step->node->op != EXPR_APPLY || !f->known || repeats_argument(step))
        return;
    const expr_shape shape = step->node->function->shape;
    if (shape != EXPR_MONOTONE && (shape != EXPR_VALLEY || fmpq_sgn(f->lo) != fmpq_sgn(f->hi)))
        return;
    arb_t first, last;
    arb_init(first);
    arb_init(last);
    step_at(first, tape, i, f->lo);
    step_at(last, tape, i, f->hi);
    if (arb_is_finite(first) && arb_is_finite(last))
        arb_union(expr_real_value(tape, i), first, last, tape->prec);
    arb_clear(first);
    arb_clear(last);
}

static int
range_step(expr_tape * tape, slong i, const arb_t x)
{
    arb_expr_real_step(tape, i, x);
    tape->ranges[i].known = range_from_ends(tape, i);
    if (!tape->ranges[i].known || underflows(tape->ranges + i, tape->prec))
        narrow_to_ends(tape, i);
    if (tape->num_patches > 0)
        arb_expr_patches_real(tape, i, 1);
    return reconcile(tape, i);
}

/* Makes the ranges, and fills in those of the constants before step `end`. */
static void
prepare_ranges(expr_tape * tape, slong end)
{
    if (tape->ranges == NULL)
    {
        tape->ranges = flint_malloc(tape->list.length * sizeof(range));
        for (slong i = 0; i < tape->list.length; i++)
            range_init(tape->ranges + i);
    }
    for (; tape->ranged < end; tape->ranged++)
        if (tape->list.steps[tape->ranged].node->constant)
            range_step(tape, tape->ranged, NULL);
}

int
arb_expr_range_constant(expr_tape * tape, slong i)
{
    prepare_ranges(tape, i);
    return range_step(tape, i, NULL);
}

/* Includes the value of a helper's expression at c. */
static int
include_point(range * res, expr_tape * helper, const fmpq_t c)
{
    slong n = helper->list.length;
    arb_t x;
    arb_init(x);
    arb_set_fmpq(x, c, helper->prec);
    int known = arb_expr_range_pass(helper, x, c, c) == n && helper->ranges[n - 1].known;
    if (known)
    {
        include(res, helper->ranges[n - 1].lo);
        include(res, helper->ranges[n - 1].hi);
    }
    arb_clear(x);
    return known;
}

/* Whether a helper's Taylor coefficient of this order has no zero on x. */
static int
keeps_sign(arb_expr_plan_t helper, const arb_t x, slong order)
{
    arb_poly_t series;
    arb_poly_init(series);
    arb_expr_plan_evaluate_series(series, helper, x, order + 1);
    int kept = series->length > order && arb_is_finite(series->coeffs + order) &&
               !arb_contains_zero(series->coeffs + order);
    arb_poly_clear(series);
    return kept;
}

/* Includes the value at an end, which is `true_end` unless that is NULL, and otherwise c. Returns 0
   on failure, and otherwise a k such that the derivatives from 1 to k - 1 are 0 there. */
static slong
include_end(range * res, arb_expr_plan_t helper, const arb_expr_struct * true_end, const fmpq_t c)
{
    const slong prec = helper->tape->prec;
    arb_expr_t point;
    arb_poly_t series;
    arb_t x;
    arb_expr_init(point);
    arb_poly_init(series);
    arb_init(x);
    true_end != NULL ? arb_expr_set(point, true_end) : arb_expr_set_fmpq(point, c);

    slong order = 0;
    if (arb_expr_series_at(series, helper->tape->f, point, END_ORDER + 1, prec))
    {
        arb_poly_get_coeff_arb(x, series, 0);
        order = include_ball(res, x, prec);
    }
    while (order > 0 && order < series->length - 1 && arb_is_zero(series->coeffs + order))
        order++;
    if (order == 0)
        order = include_point(res, helper->tape, c);
    arb_expr_clear(point);
    arb_poly_clear(series);
    arb_clear(x);
    return order;
}

/* If step i is monotone between the variable's ends, its range lies between its values there. This
   mends an argument that leaves the domain only because it names x twice, as x - sin x does, or
   because an end is rounded, as sin x does at pi. */
static int
tighten(expr_tape * tape, slong i, const range * ends)
{
    arb_expr_plan_t helper;
    arb_t x;
    range r;
    arb_expr_plan_init(helper, &tape->list.steps[i].expr, tape->prec);
    helper->tape->is_helper = 1;
    arb_init(x);
    range_init(&r);
    arb_expr_interval_ball(x, ends->lo, ends->hi, tape->prec);
    const slong first = include_end(&r, helper, tape->true_ends[0], ends->lo);
    const slong last = first == 0 ? 0 : include_end(&r, helper, tape->true_ends[1], ends->hi);
    const int monotone = last > 0 && keeps_sign(helper, x, FLINT_MAX(first, last));
    if (monotone)
        intersect(tape->ranges + i, r.lo, r.hi);
    arb_expr_plan_clear(helper);
    arb_clear(x);
    range_clear(&r);
    return monotone;
}

/* Whether the expression is x, or a sum of x and a constant. */
static int
is_shift(const expr_node * node)
{
    if (node->op == EXPR_ADD || node->op == EXPR_SUB)
        node = expr_is_coupled_sum(node)
                   ? node
                   : arb_expr_root(node->args + arb_expr_is_constant(node->args));
    return node->op == EXPR_VARIABLE;
}

static int
may_tighten(const expr_tape * tape, const expr_step * step)
{
    const expr_node * node = step->node;
    if (tape->is_helper || expr_lacks_argument(tape, step, 0) ||
        (node->op != EXPR_POW &&
         (node->op != EXPR_APPLY || node->function->domain != EXPR_SEGMENT)))
        return 0;
    return tape->true_ends[0] != NULL || tape->true_ends[1] != NULL ||
           !is_shift(tape->list.steps[main_argument(step)].node);
}

slong
arb_expr_range_pass(expr_tape * tape, const arb_t x, const fmpq * lo, const fmpq * hi)
{
    range ends;
    range_init(&ends);
    if (lo == NULL)
        ends.known = arb_expr_ball_interval(ends.lo, ends.hi, x, tape->prec);
    else
        intersect(&ends, lo, hi);
    prepare_ranges(tape, tape->defined);

    slong i = 0;
    for (; i < tape->defined; i++)
    {
        const expr_step * step = tape->list.steps + i;
        if (step->node->constant)
            continue;
        if (!range_step(tape, i, x) &&
            !(ends.known && may_tighten(tape, step) && tighten(tape, main_argument(step), &ends) &&
              range_step(tape, i, x)) &&
            !expr_is_optional(tape, i))
            break;
        if (step->node->op == EXPR_VARIABLE && ends.known)
            intersect(tape->ranges + i, ends.lo, ends.hi);
    }
    range_clear(&ends);
    return i;
}
