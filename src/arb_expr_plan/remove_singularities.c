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

slong
arb_expr_plan_remove_singularities(arb_expr_plan_t plan, const arb_t a, const arb_t b)
{
    expr_tape * tape = plan->tape;
    fmpq * ends = _fmpq_vec_init(4);
    slong count = 0;

    if (may_have_holes(tape) && arb_expr_ball_interval(ends, ends + 1, a, tape->prec) &&
        arb_expr_ball_interval(ends + 2, ends + 3, b, tape->prec) && fmpq_cmp(ends, ends + 3) <= 0)
    {
        tape->is_lenient = 1;
        count = arb_expr_patch_interval(tape, a, b, ends, ends + 3);
        tape->is_lenient = tape->num_patches > 0;
    }
    _fmpq_vec_clear(ends, 4);
    return count;
}
