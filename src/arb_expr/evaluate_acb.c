/* Evaluation on complex boxes; see doc/proofs/expressions.rst, "holomorphy". */

#include "arb_expr/tape.h"

/* A wide box's power may wrap around 0 although the box stays clear of it: invert first. */
static void
complex_quotient(acb_t res, const expr_tape * tape, const expr_step * step)
{
    const expr_step * divisor = tape->list.steps + step->args[1];
    acb_srcptr f = tape->values + step->args[0], g = tape->values + step->args[1];
    acb_div(res, f, g, tape->prec);
    if (divisor->node->op == EXPR_POW_UI && acb_rel_accuracy_bits(g) < 2)
    {
        acb_t t;
        acb_init(t);
        acb_inv(t, tape->values + divisor->args[0], tape->prec);
        acb_pow_ui(t, t, divisor->node->exponent, tape->prec);
        acb_mul(t, t, f, tape->prec);
        arb_expr_narrow_acb(res, t, tape->prec);
        acb_clear(t);
    }
}

static void
complex_step(expr_tape * tape, slong i, const acb_t z, int holomorphic)
{
    const expr_step * step = tape->list.steps + i;
    const expr_node * node = step->node;
    acb_ptr res = tape->values + i;
    acb_srcptr f = tape->values + step->args[0], g = tape->values + step->args[1];
    arb_struct params[EXPR_MAX_ARGS];
    slong prec = tape->prec;

    switch (node->op)
    {
        case EXPR_VARIABLE:
            acb_set(res, z);
            break;
        case EXPR_CALLBACK:
            node->callback.func(res, z, node->callback.param, holomorphic != 0, prec);
            break;
        case EXPR_NEG:
            acb_neg(res, f);
            break;
        case EXPR_ADD:
            acb_add(res, f, g, prec);
            break;
        case EXPR_SUB:
            f == g ? acb_zero(res) : acb_sub(res, f, g, prec);
            break;
        case EXPR_MUL:
            acb_mul(res, f, g, prec);
            break;
        case EXPR_DIV:
            complex_quotient(res, tape, step);
            break;
        case EXPR_POW_UI:
            acb_pow_ui(res, f, node->exponent, prec);
            break;
        case EXPR_POW:
            acb_pow_analytic(res, f, g, holomorphic, prec);
            break;
        case EXPR_APPLY:
            expr_parameters(params, tape, step);
            arb_expr_function_complex(res, node->function, params,
                                      tape->values + step->args[node->count - 1], holomorphic,
                                      prec);
            break;
        default: /* an unknown between bounds that depend on the variable */
            acb_indeterminate(res);
    }
}

slong
arb_expr_complex_pass(expr_tape * tape, const acb_t z, int holomorphic)
{
    for (slong i = 0; i < tape->defined; i++)
        if (!tape->list.steps[i].node->constant)
        {
            complex_step(tape, i, z, holomorphic);
            if (!acb_is_finite(tape->values + i))
                return i;
        }
    return tape->defined;
}

void
arb_expr_plan_evaluate_acb(acb_t res, arb_expr_plan_t plan, const acb_t z, int holomorphic)
{
    expr_tape * tape = plan->tape;
    if (!holomorphic && acb_is_real(z))
    {
        arb_expr_plan_evaluate(acb_realref(res), plan, acb_realref(z));
        arb_zero(acb_imagref(res));
    }
    else if (arb_expr_complex_pass(tape, z, holomorphic) == tape->list.length)
        acb_set(res, tape->values + tape->list.length - 1);
    else
        acb_indeterminate(res);
}
