/* Evaluation on complex boxes; see doc/proofs/expressions.rst, "holomorphy". */

#include "arb_expr_plan/internal.h"

/* 1 / step i. A wide box's cosh or sinh wraps around 0, but neither is below sinh |Re z|. */
static void
complex_reciprocal(acb_t res, const expr_tape * tape, slong i)
{
    const expr_step * step = tape->list.steps + i;
    acb_inv(res, tape->values + i, tape->prec);
    if (!acb_is_finite(res) && expr_law_of(step->node) == EXPR_HYPERBOLIC)
    {
        mag_t bound;
        mag_init(bound);
        arb_get_mag_lower(bound, expr_real_value(tape, step->args[0]));
        mag_sinh_lower(bound, bound);
        mag_inv(bound, bound);
        acb_zero(res);
        acb_add_error_mag(res, bound);
        mag_clear(bound);
    }
}

/* A wide box's power may wrap around 0 although the box stays clear of it: invert first. */
static void
complex_quotient(acb_t res, const expr_tape * tape, const expr_step * step)
{
    const expr_step * divisor = tape->list.steps + step->args[1];
    acb_srcptr f = tape->values + step->args[0], g = tape->values + step->args[1];
    acb_div(res, f, g, tape->prec);
    if (acb_rel_accuracy_bits(g) >= 2)
        return;

    int is_power = divisor->node->op == EXPR_POW_UI;
    acb_t t;
    acb_init(t);
    complex_reciprocal(t, tape, is_power ? divisor->args[0] : step->args[1]);
    if (acb_is_finite(t))
    {
        acb_pow_ui(t, t, is_power ? divisor->node->exponent : 1, tape->prec);
        acb_mul(t, t, f, tape->prec);
        special_narrow_acb(res, t, tape->prec);
    }
    acb_clear(t);
}

/* The real part of the condition chooses. */
static void
complex_selection(acb_t res, const expr_tape * tape, const expr_step * step, int holomorphic)
{
    const slong taken = expr_choice(tape, step, holomorphic);
    acb_srcptr f = tape->values + step->args[1], g = tape->values + step->args[2];

    if (taken >= 0)
        acb_set(res, tape->values + taken);
    else if (!holomorphic && acb_is_finite(f) && acb_is_finite(g))
        acb_union(res, f, g, tape->prec);
    else
        acb_indeterminate(res);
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

    if (expr_lacks_argument(tape, step, 1) || expr_is_overdue(tape, step))
    {
        acb_indeterminate(res);
        return;
    }
    switch (node->op)
    {
        case EXPR_VARIABLE:
            acb_set(res, z);
            break;
        case EXPR_CALLBACK:
            arb_expr_run_callback(res, node, z, holomorphic, prec);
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
        case EXPR_SELECT:
            complex_selection(res, tape, step, holomorphic);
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
            if (tape->num_patches > 0)
                arb_expr_patches_complex(tape, i);
            if (!acb_is_finite(tape->values + i) && !expr_is_optional(tape, i))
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

void
arb_expr_evaluate_acb(acb_t res, const arb_expr_t f, const acb_t z, int holomorphic, slong prec)
{
    arb_expr_plan_t plan;
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_evaluate_acb(res, plan, z, holomorphic);
    arb_expr_plan_clear(plan);
}
