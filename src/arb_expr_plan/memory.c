#include "arb_expr_plan/internal.h"

void
arb_expr_tape_set_prec(expr_tape * tape, slong prec)
{
    tape->prec = prec;
    tape->ranged = 0;
    for (tape->defined = 0; tape->defined < tape->list.length; tape->defined++)
    {
        const expr_node * node = tape->list.steps[tape->defined].node;

        if (node->op == EXPR_OTHER_VARIABLE)
            break;
        if (!node->constant)
            continue;
        arb_expr_real_step(tape, tape->defined, NULL);
        if (!arb_is_finite(expr_real_value(tape, tape->defined)) &&
            !arb_expr_range_constant(tape, tape->defined) &&
            !tape->list.steps[tape->defined].optional)
            break;
    }
}

void
arb_expr_plan_init(arb_expr_plan_t plan, const arb_expr_t f, slong prec)
{
    expr_tape * tape = plan->tape = flint_calloc(1, sizeof(expr_tape));
    arb_expr_set(tape->f, f);
    arb_expr_listing_init(&tape->list, f);
    tape->goal = FLINT_MAX(prec, 2);
    tape->values = _acb_vec_init(tape->list.length);
    arb_expr_tape_set_prec(tape, tape->goal);
}

void
arb_expr_plan_clear(arb_expr_plan_t plan)
{
    expr_tape * tape = plan->tape;
    for (slong i = 0; i < tape->num_patches; i++)
        arb_expr_patch_clear(tape->patches + i);
    flint_free(tape->patches);
    arb_expr_ranges_clear(tape);
    _acb_vec_clear(tape->values, tape->list.length);
    arb_expr_listing_clear(&tape->list);
    arb_expr_clear(tape->f);
    flint_free(tape);
}
