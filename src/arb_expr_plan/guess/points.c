/* The search for points to patch. It only guesses: arb_expr_patch_add proves. */

#include "arb_expr_plan/internal.h"
#include "base/spoil.h"

/* Limits on the halvings of the interval, on the steps evaluated in all, and on the patches. */
#define MAX_DEPTH 64
#define MAX_WORK 1000000
#define MAX_PATCHES 2048

/* The intervals that may be tried at first, and for each point found. */
#define FIRST_TRIALS 512
#define TRIALS_PER_POINT 128

/* Only so many of the expression's own constants are tried as points. */
#define MAX_CONSTANTS 64

/* Past so many points, the first radius tried follows those taken. */
#define FEW_POINTS 4
/* At one point, so many steps in a row may turn out to have no limit. */
#define MAX_FAILURES 32
/* From this depth on, a point that x cannot name is sought among the values of an inner step. */
#define INNER_DEPTH 10

typedef struct
{
    expr_tape * tape;
    const fmpq *lo, *hi;
    arb_srcptr a, b; /* the ends, which lo and hi are rounded from */
    arb_t whole;
    arb_expr_struct constants[MAX_CONSTANTS];
    arb_ptr values; /* of those constants */
    slong num_constants, variable, scale, work, points, inner_trials;
    arb_expr_t ends[2]; /* patched points that seem to be the ends */
    int has_end[2];
    int stuck; /* at a point where f stays not finite */
} search;

/* Finds the variable, and the constants c from subexpressions x - c, c - x and x + (-c). */
static void
collect_constants(search * s)
{
    const expr_listing * list = &s->tape->list;
    for (slong i = 0; i < list->length; i++)
    {
        const expr_node * node = list->steps[i].node;
        if (node->op == EXPR_VARIABLE)
            s->variable = i;
        if ((node->op != EXPR_ADD && node->op != EXPR_SUB) || s->num_constants == MAX_CONSTANTS)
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

static int
is_finite(const expr_tape * tape, slong i)
{
    return arb_is_finite(expr_real_value(tape, i));
}

/* The first step from i on that the last pass left not finite, or else the number of steps. */
static slong
next_failure(const expr_tape * tape, slong i)
{
    while (i < tape->list.length && (is_finite(tape, i) || tape->list.steps[i].node->constant))
        i++;
    return i;
}

static void
evaluate_at(expr_tape * tape, const arb_expr_t point, const arb_t x)
{
    const fmpq * c = arb_expr_rational(point);
    tape->true_ends[0] = tape->true_ends[1] = c == NULL ? point : NULL;
    arb_expr_real_pass(tape, x);
    if (next_failure(tape, 0) < tape->list.length)
        arb_expr_range_pass(tape, x, c, c);
    tape->true_ends[0] = tape->true_ends[1] = NULL;
}

static int
patch(search * s, slong i, slong variable, const arb_expr_t point, int side)
{
    if (s->tape->job != NULL && chebarb_job_expired(s->tape->job))
        return 0;
    slong scale = chebarb_spoiled_si(s->scale, -8, 8);
    const fmpq domain[2] = {*s->lo, *s->hi};
    const int found = arb_expr_patch_add(s->tape, i, variable, point,
                                         (int) chebarb_spoiled_si(side, -1, 1), domain, &scale);
    if (found && s->points >= FEW_POINTS)
        s->scale = FLINT_MAX(scale, s->scale - 1);
    return found;
}

/* The last finite step through which step i depends on x, or -1. */
static slong
inner_variable(const expr_tape * tape, slong i)
{
    char * is_read = flint_calloc(i + 1, 1);
    is_read[i] = 1;
    for (slong count = 1; i >= 0 && !(is_read[i] && count == 1 && is_finite(tape, i)); i--)
    {
        const expr_step * step = tape->list.steps + i;
        count -= is_read[i];
        for (int j = 0; is_read[i] && j < step->node->count; j++)
            if (!is_read[step->args[j]] && !arb_expr_is_constant(step->node->args + j))
            {
                is_read[step->args[j]] = 1;
                count++;
            }
    }
    flint_free(is_read);
    return i;
}

/* After a pass, patches a step at an integer value of an inner step, as u log u is at u = 0. */
static int
guess_inner(search * s)
{
    expr_tape * tape = s->tape;
    arb_expr_t point = {{NULL}};
    fmpz_t c;
    fmpz_init(c);
    int found = 0;
    for (slong i = next_failure(tape, 0); i < tape->list.length && !found && s->inner_trials > 0;
         i = next_failure(tape, i + 1))
    {
        const slong u = inner_variable(tape, i);
        if (u < 0 || u == s->variable ||
            mag_cmp_2exp_si(arb_radref(expr_real_value(tape, u)), -2) > 0 ||
            arf_cmpabs_2exp_si(arb_midref(expr_real_value(tape, u)), FLINT_BITS) > 0 ||
            !arb_get_unique_fmpz(c, expr_real_value(tape, u)))
            continue;
        arb_expr_set_fmpq(point, &(const fmpq){*c, 1});
        int is_new = tape->num_patches < MAX_PATCHES;
        for (const expr_patch * p = tape->patches; p != tape->patches + tape->num_patches; p++)
            is_new &= p->step != i || p->variable != u || !arb_expr_equal(p->point, point);
        found = is_new && patch(s, i, u, point, 0);
        s->inner_trials -= is_new && !found;
    }
    arb_expr_clear(point);
    fmpz_clear(c);
    return found;
}

/* Patches the steps that are not finite at the point, which x encloses; returns whether any was. */
static int
resolve(search * s, const arb_expr_t point, const arb_t x)
{
    expr_tape * tape = s->tape;
    const slong n = tape->list.length, before = tape->num_patches;
    const int side = arb_overlaps(x, s->a) - arb_overlaps(x, s->b);
    for (slong k = 0; k < before; k++)
        if (tape->patches[k].variable == s->variable &&
            arb_expr_equal(tape->patches[k].point, point))
            return 0;

    evaluate_at(tape, point, x);
    for (slong i = next_failure(tape, 0), failures = 0; i < n; i = next_failure(tape, i + 1))
        if (tape->num_patches < MAX_PATCHES && (failures++ < MAX_FAILURES || i == n - 1) &&
            patch(s, i, s->variable, point, side))
        {
            /* A divisor such as x - sin x seems to vanish on boxes far from the point. */
            const expr_step * divisor = tape->list.steps + tape->list.steps[i].args[1];
            if (tape->list.steps[i].node->op == EXPR_DIV && expr_is_coupled_sum(divisor->node))
                patch(s, divisor - tape->list.steps, s->variable, point, side);
            failures = 0;
            evaluate_at(tape, point, x);
        }
    while (!is_finite(tape, n - 1) && guess_inner(s))
        evaluate_at(tape, point, x);
    s->stuck = !is_finite(tape, n - 1);
    if (s->stuck || tape->num_patches == before)
        return 0;
    if (side != 0)
    {
        s->has_end[side < 0] = 1;
        arb_expr_set(s->ends[side < 0], point);
    }
    return 1;
}

typedef enum
{
    RATIONAL,
    MULTIPLE_OF_PI,
    SQUARE_ROOT,
    NUM_FORMS
} form;

/* The simplest number of this form in or near the ball; returns 0 if it finds none. */
static int
simplest(arb_expr_t res, const arb_t x, form kind, slong prec)
{
    fmpq * v = _fmpq_vec_init(3);
    arb_t y;
    arb_init(y);
    arb_const_pi(y, prec);
    kind == RATIONAL      ? arb_set(y, x)
    : kind == SQUARE_ROOT ? arb_sqr(y, x, prec)
                          : arb_div(y, x, y, prec);
    const int found = arb_expr_ball_interval(v, v + 1, y, prec);
    if (found && fmpq_sgn(v) * fmpq_sgn(v + 1) > 0)
        fmpq_simplest_between(v + 2, v, v + 1);
    arb_expr_set_fmpq(res, v + 2);
    if (kind != RATIONAL)
        arb_expr_formula(res,
                         kind == MULTIPLE_OF_PI ? "x*pi"
                         : arb_is_negative(x)   ? "-sqrt(x)"
                                                : "sqrt(x)",
                         res, 1);
    const int is_new = kind == RATIONAL || !fmpq_is_zero(v + 2);
    _fmpq_vec_clear(v, 3);
    arb_clear(y);
    return found && is_new;
}

/* Tries the likely points of the ball; returns whether one was patched. */
static int
guess(search * s, const arb_t x)
{
    arb_expr_t point;
    arb_t value;
    arb_expr_init(point);
    arb_init(value);
    int found = 0;
    for (slong k = -s->num_constants; k < NUM_FORMS && !found && !s->stuck; k++)
    {
        if (k < 0 && arb_is_finite(s->values - 1 - k) && arb_overlaps(s->values - 1 - k, x))
            arb_expr_set(point, s->constants - 1 - k);
        else if (k < 0 || !simplest(point, x, (form) k, s->tape->prec + MAX_DEPTH))
            continue;
        arb_expr_get_arb(value, point, s->tape->prec);
        found = arb_overlaps(value, x) && arb_overlaps(value, s->whole) && resolve(s, point, value);
    }
    arb_expr_clear(point);
    arb_clear(value);
    return found;
}

/* Whether f is finite on [lo, hi], which starts or stops at a patched end that it is rounded from.
 */
static int
is_finite_on(search * s, const arb_t x, const fmpq_t lo, const fmpq_t hi)
{
    expr_tape * tape = s->tape;
    s->work += tape->list.length;
    tape->true_ends[0] = s->has_end[0] && fmpq_equal(lo, s->lo) ? s->ends[0] : NULL;
    tape->true_ends[1] = s->has_end[1] && fmpq_equal(hi, s->hi) ? s->ends[1] : NULL;
    const int finite = arb_expr_range_pass(tape, x, lo, hi) == tape->list.length;
    tape->true_ends[0] = tape->true_ends[1] = NULL;
    return finite;
}

/* Whether f stays not finite on [lo, hi] once the likely points are patched. The trial is paid from
   the budget, which each point found refills. */
static int
is_suspect(search * s, slong * budget, const fmpq_t lo, const fmpq_t hi, slong depth)
{
    const slong before = s->points;
    arb_t x;
    arb_init(x);
    arb_expr_interval_ball(x, lo, hi, s->tape->prec + MAX_DEPTH);
    int finite;
    while (!(finite = is_finite_on(s, x, lo, hi)) &&
           ((depth >= INNER_DEPTH && guess_inner(s)) || guess(s, x)))
        s->points++;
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
    int left = is_suspect(s, &budget, lo, mid, depth),
        right = is_suspect(s, &budget, mid, hi, depth);
    slong reserved = right ? budget / 2 : 0;
    if (left)
        budget = reserved + explore(s, lo, mid, depth + 1, budget - reserved);
    if (right)
        budget = explore(s, mid, hi, depth + 1, budget);
    fmpq_clear(mid);
    return budget;
}

slong
arb_expr_patch_interval(expr_tape * tape, const arb_t a, const arb_t b, const fmpq_t lo,
                        const fmpq_t hi)
{
    search s = {.tape = tape,
                .lo = lo,
                .hi = hi,
                .a = a,
                .b = b,
                .values = _arb_vec_init(MAX_CONSTANTS),
                .variable = -1,
                .inner_trials = MAX_FAILURES};
    arb_init(s.whole);
    arb_expr_interval_ball(s.whole, lo, hi, tape->prec);
    s.scale = (slong) FLINT_MAX(mag_get_d_log2_approx(arb_radref(s.whole)), 0) + 2;
    collect_constants(&s);
    slong budget = FIRST_TRIALS;
    if (s.variable >= 0 && is_suspect(&s, &budget, lo, hi, 0))
        explore(&s, lo, hi, 0, budget);

    for (slong k = 0; k < s.num_constants; k++)
        arb_expr_clear(s.constants + k);
    _arb_vec_clear(s.values, MAX_CONSTANTS);
    arb_clear(s.whole);
    arb_expr_clear(s.ends[0]);
    arb_expr_clear(s.ends[1]);
    return s.points;
}
