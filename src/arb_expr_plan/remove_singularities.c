#include "arb_expr_plan/internal.h"

/* Whether a step may be undefined at a point. The last step's own poles and logarithms stay. */
static int
may_have_holes(const expr_tape * tape)
{
    for (slong i = 0; i < tape->list.length; i++)
    {
        const expr_node * node = tape->list.steps[i].node;
        const int is_inner = i + 1 < tape->list.length;

        if (node->constant || node->total)
            continue;
        if ((node->op == EXPR_DIV && !arb_expr_is_constant(node->args + 1)) ||
            (node->op == EXPR_POW && is_inner && arb_expr_is_negative(node->args + 1)) ||
            (expr_law_of(node) == EXPR_LOGARITHM && is_inner) ||
            (node->op == EXPR_APPLY && node->function->near != NULL &&
             (is_inner || node->function->family != NULL)))
            return tape->defined == tape->list.length;
    }
    return 0;
}

typedef struct
{
    const fmpq *lo, *hi;
    slong prec, count;
} rewriting;

/* A quotient by gamma is a product with an entire function, which needs no patch at each pole. */
static void
use_reciprocal(arb_expr_t f, __attribute__((unused)) const expr_step * step,
               __attribute__((unused)) int j, void * param)
{
    rewriting * w = param;
    const expr_node *node = arb_expr_root(f), *divisor = arb_expr_root(node->args + 1);
    arb_expr_t factor = {{NULL}};

    if (node->op != EXPR_DIV || divisor->op != EXPR_APPLY || divisor->constant ||
        divisor->function->reciprocal == NULL)
        return;
    arb_expr_call(factor, divisor->function->reciprocal, divisor->args);
    if (arb_expr_has_thin_zeros(factor, w->lo, w->hi, w->prec))
    {
        arb_expr_mul(factor, node->args, factor);
        arb_expr_swap(f, factor);
        w->count++;
    }
    arb_expr_clear(factor);
}

/* Returns how many quotients the plan now has as products. */
static slong
use_reciprocals(arb_expr_plan_t plan, const fmpq_t lo, const fmpq_t hi)
{
    rewriting w = {lo, hi, plan->tape->goal, 0};
    const chebarb_job_struct * job = plan->tape->job;
    arb_expr_t f = {{NULL}};

    arb_expr_edit(f, plan->tape->f, &plan->tape->list, use_reciprocal, &w);
    use_reciprocal(f, NULL, 0, &w);
    if (w.count > 0)
    {
        arb_expr_plan_clear(plan);
        arb_expr_plan_init(plan, f, w.prec);
        plan->tape->job = job;
    }
    arb_expr_clear(f);
    return w.count;
}

slong
arb_expr_plan_remove_singularities(arb_expr_plan_t plan, const arb_t a, const arb_t b)
{
    expr_tape * tape = plan->tape;
    fmpq * ends = _fmpq_vec_init(4);
    slong count = 0;

    if (may_have_holes(tape) && arb_expr_ball_interval(ends, ends + 1, a, tape->prec) &&
        arb_expr_ball_interval(ends + 2, ends + 3, b, tape->prec) && fmpq_cmp(ends, ends + 3) <= 0)
    {
        count = tape->num_patches == 0 ? use_reciprocals(plan, ends, ends + 3) : 0;
        tape = plan->tape;
        tape->is_lenient = 1;
        count += arb_expr_patch_interval(tape, a, b, ends, ends + 3);
        tape->is_lenient = tape->num_patches > 0;
    }
    _fmpq_vec_clear(ends, 4);
    return count;
}
