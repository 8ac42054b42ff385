/* The search for points to patch. It only guesses: arb_expr_patch_add proves. */

#include "arb_expr_plan/internal.h"

/* Limits on the halvings of the interval, on the steps evaluated in all, and on the patches. */
#define MAX_DEPTH 64
#define MAX_WORK 1000000
#define MAX_PATCHES 2048

/* The intervals that may be tried at first, and for each point found. */
#define FIRST_TRIALS 512
#define TRIALS_PER_POINT 128

/* Only so many of the expression's own constants are tried as points. */
#define MAX_CONSTANTS 64

typedef struct
{
    expr_tape * tape;
    arb_expr_struct constants[MAX_CONSTANTS];
    arb_ptr values; /* of those constants */
    slong num_constants, scale, work, points;
    int stuck; /* at a point where f stays not finite */
} search;

/* Collects the constants c from subexpressions x - c, c - x and x + (-c). */
static void
collect_constants(search * s)
{
    const expr_listing * list = &s->tape->list;
    for (slong i = 0; i < list->length && s->num_constants < MAX_CONSTANTS; i++)
    {
        const expr_node * node = list->steps[i].node;
        if (node->op != EXPR_ADD && node->op != EXPR_SUB)
            continue;
        int j = arb_expr_root(node->args)->op == EXPR_VARIABLE;
        const arb_expr_struct * c = node->args + j;
        if (arb_expr_root(node->args + !j)->op != EXPR_VARIABLE || !arb_expr_is_constant(c) ||
            arb_expr_is_uncertain(c))
            continue;
        (node->op == EXPR_ADD ? arb_expr_neg : arb_expr_set)(s->constants + s->num_constants, c);
        arb_expr_get_arb(s->values + s->num_constants, s->constants + s->num_constants,
                         s->tape->prec);
        s->num_constants++;
    }
}

/* The first step that is not finite at the point. */
static slong
first_failure(expr_tape * tape, const arb_expr_t point)
{
    const fmpq * c = arb_expr_rational(point);
    arb_t x;
    arb_init(x);
    arb_expr_get_arb(x, point, tape->prec);
    slong i = arb_expr_real_pass(tape, x);
    if (i < tape->list.length)
        i = arb_expr_range_pass(tape, x, c, c);
    arb_clear(x);
    return i;
}

/* Patches quotients in turn until f is finite at the point; returns whether any was patched. */
static int
resolve(search * s, const arb_expr_t point)
{
    expr_tape * tape = s->tape;
    slong before = tape->num_patches;
    for (slong last = -1, i; (i = first_failure(tape, point)) < tape->list.length; last = i)
        if (i <= last || tape->list.steps[i].node->op != EXPR_DIV ||
            tape->num_patches == MAX_PATCHES || !arb_expr_patch_add(tape, i, point, s->scale))
        {
            s->stuck = 1;
            return 0;
        }
    s->points += tape->num_patches > before;
    return tape->num_patches > before;
}

/* The simplest rational in [lo, hi], or with `in_pi` the simplest multiple of pi near it. */
static void
simplest(arb_expr_t res, const fmpq_t lo, const fmpq_t hi, int in_pi, slong prec)
{
    fmpq_t a, b, c;
    arb_t x, pi;
    arb_expr_t t;
    fmpq_init(a);
    fmpq_init(b);
    fmpq_init(c);
    arb_init(x);
    arb_init(pi);
    arb_expr_init(t);
    fmpq_set(a, lo);
    fmpq_set(b, hi);
    arb_expr_set_si(res, 1);
    if (in_pi)
    {
        arb_expr_interval_ball(x, lo, hi, prec);
        arb_const_pi(pi, prec);
        arb_div(x, x, pi, prec);
        arb_expr_ball_interval(a, b, x, prec);
        arb_expr_set_pi(res);
    }
    if (fmpq_sgn(a) * fmpq_sgn(b) > 0)
        fmpq_simplest_between(c, a, b);
    arb_expr_set_fmpq(t, c);
    arb_expr_mul(res, t, res);
    fmpq_clear(a);
    fmpq_clear(b);
    fmpq_clear(c);
    arb_clear(x);
    arb_clear(pi);
    arb_expr_clear(t);
}

/* Tries the likely points of [lo, hi], which x encloses; returns whether one was patched. */
static int
guess(search * s, const arb_t x, const fmpq_t lo, const fmpq_t hi)
{
    arb_expr_t point;
    arb_t value;
    arb_expr_init(point);
    arb_init(value);
    int found = 0;
    for (slong k = 0; k < s->num_constants && !found && !s->stuck; k++)
        if (arb_is_finite(s->values + k) && arb_overlaps(s->values + k, x))
            found = resolve(s, s->constants + k);
    for (int in_pi = 0; in_pi < 2 && !found && !s->stuck; in_pi++)
    {
        simplest(point, lo, hi, in_pi, s->tape->prec);
        arb_expr_get_arb(value, point, s->tape->prec);
        found = arb_overlaps(value, x) && resolve(s, point);
    }
    arb_expr_clear(point);
    arb_clear(value);
    return found;
}

/* Whether f stays not finite on [lo, hi] once the likely points are patched. The trial is paid from
   the budget, which each point found refills. */
static int
is_suspect(search * s, slong * budget, const fmpq_t lo, const fmpq_t hi)
{
    expr_tape * tape = s->tape;
    slong before = s->points;
    arb_t x;
    arb_init(x);
    arb_expr_interval_ball(x, lo, hi, tape->prec + MAX_DEPTH);
    int finite = 0;
    do
    {
        s->work += tape->list.length;
        finite = arb_expr_range_pass(tape, x, lo, hi) == tape->list.length;
    } while (!finite && guess(s, x, lo, hi));
    *budget += TRIALS_PER_POINT * (s->points - before) - 1;
    arb_clear(x);
    return !finite;
}

/* Bisects a suspect interval, and returns what is left of the budget. Two suspect halves share it,
   so that a region where intervals are merely too coarse cannot use it all. */
static slong
explore(search * s, const fmpq_t lo, const fmpq_t hi, slong depth, slong budget)
{
    if (budget <= 0 || s->stuck || depth == MAX_DEPTH || s->work >= MAX_WORK || fmpq_equal(lo, hi))
        return budget;
    fmpq_t mid;
    fmpq_init(mid);
    fmpq_add(mid, lo, hi);
    fmpq_div_2exp(mid, mid, 1);
    int left = is_suspect(s, &budget, lo, mid), right = is_suspect(s, &budget, mid, hi);
    slong reserved = right ? budget / 2 : 0;
    if (left)
        budget = reserved + explore(s, lo, mid, depth + 1, budget - reserved);
    if (right)
        budget = explore(s, mid, hi, depth + 1, budget);
    fmpq_clear(mid);
    return budget;
}

/* Returns the number of points patched, and sets *stuck if there is one that cannot be. */
static slong
patch_interval(int * stuck, expr_tape * tape, const fmpq_t lo, const fmpq_t hi)
{
    search s = {.tape = tape, .values = _arb_vec_init(MAX_CONSTANTS)};
    fmpq_t width;
    fmpq_init(width);
    fmpq_sub(width, hi, lo);
    slong bits = (slong) fmpz_bits(fmpq_numref(width)) - (slong) fmpz_bits(fmpq_denref(width));
    s.scale = FLINT_MAX(bits, 0) + 2;
    collect_constants(&s);
    slong budget = FIRST_TRIALS;
    if (is_suspect(&s, &budget, lo, hi))
        explore(&s, lo, hi, 0, budget);

    for (slong k = 0; k < s.num_constants; k++)
        arb_expr_clear(s.constants + k);
    _arb_vec_clear(s.values, MAX_CONSTANTS);
    fmpq_clear(width);
    *stuck = s.stuck;
    return s.points;
}

/* Tries again with f rewritten, and keeps that plan if it does better; returns its count or -1.
   The bold rewriting can take points from the domain, so it is the last resort. */
static slong
patch_rewritten(arb_expr_plan_t plan, const fmpq_t lo, const fmpq_t hi)
{
    arb_expr_t g, last;
    arb_expr_init(g);
    arb_expr_init(last);
    arb_expr_set(last, plan->tape->f);
    slong count = 0;
    int stuck = 1;
    for (int bold = 0; bold < 2 && stuck; bold++)
    {
        count = arb_expr_together(g, plan->tape, lo, hi, bold);
        if (arb_expr_equal(g, last))
            continue;
        arb_expr_plan_t other;
        arb_expr_plan_init(other, g, plan->tape->goal);
        other->tape->job = plan->tape->job;
        count += patch_interval(&stuck, other->tape, lo, hi);
        if (!stuck)
        {
            expr_tape * old = plan->tape;
            plan->tape = other->tape;
            other->tape = old;
        }
        arb_expr_plan_clear(other);
        arb_expr_swap(g, last);
    }
    arb_expr_clear(g);
    arb_expr_clear(last);
    return stuck ? -1 : count;
}

/* Whether the node may be infinite at a point in a way that another factor or term can cancel. */
static int
may_blow_up(const expr_node * node)
{
    const fmpq * exponent = node->op == EXPR_POW ? arb_expr_rational(node->args + 1) : NULL;
    return expr_applies(node, "log") || arb_expr_is_quotient(node) ||
           (exponent != NULL && fmpq_sgn(exponent) < 0);
}

static int
may_have_singularities(const expr_tape * tape)
{
    for (slong i = 0; i < tape->list.length; i++)
    {
        const expr_node * node = tape->list.steps[i].node;
        if (node->constant)
            continue;
        if ((node->op == EXPR_DIV && !arb_expr_is_constant(node->args + 1)) ||
            arb_expr_is_fractional_bessel(node) || (i + 1 < tape->list.length && may_blow_up(node)))
            return tape->defined == tape->list.length;
    }
    return 0;
}

slong
arb_expr_plan_remove_singularities(arb_expr_plan_t plan, const arb_t a, const arb_t b)
{
    fmpq * ends = _fmpq_vec_init(4);
    slong count = 0, prec = plan->tape->prec;
    if (may_have_singularities(plan->tape) && arb_expr_ball_interval(ends, ends + 1, a, prec) &&
        arb_expr_ball_interval(ends + 2, ends + 3, b, prec) && fmpq_cmp(ends, ends + 3) <= 0)
    {
        int stuck = 0;
        count = patch_interval(&stuck, plan->tape, ends, ends + 3);
        slong better = stuck ? patch_rewritten(plan, ends, ends + 3) : -1;
        count = better < 0 ? count : better;
    }
    _fmpq_vec_clear(ends, 4);
    return count;
}
