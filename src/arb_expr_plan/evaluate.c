/* Evaluation on real balls. */

#include "arb_expr_plan/internal.h"

/* A ball with fewer accurate bits than this is wide. */
#define WIDE_BITS 20

/* x^e for a constant e: x must be positive, or not negative if e is positive, or e an integer. */
static void
real_power(arb_t res, const arb_t x, const arb_t e, slong prec)
{
    if (arb_is_zero(x) && arb_is_positive(e))
        arb_zero(res);
    else if (arb_is_positive(x) || arb_is_int(e))
        arb_pow(res, x, e, prec);
    else
        arb_indeterminate(res);
}

static void
real_callback(arb_t res, const expr_node * node, const arb_t x, slong prec)
{
    acb_t z, value;
    acb_init(z);
    acb_init(value);
    if (!node->constant)
        acb_set_arb(z, x);
    arb_expr_run_callback(value, node, z, 0, prec);
    if (acb_is_finite(value) && arb_contains_zero(acb_imagref(value)))
        arb_swap(res, acb_realref(value));
    else
        arb_indeterminate(res);
    acb_clear(z);
    acb_clear(value);
}

static void
real_selection(arb_t res, const expr_tape * tape, const expr_step * step)
{
    const slong taken = expr_choice(tape, step, 0);
    arb_srcptr f = expr_real_value(tape, step->args[1]), g = expr_real_value(tape, step->args[2]);

    if (taken >= 0)
        arb_set(res, expr_real_value(tape, taken));
    else if (arb_is_finite(f) && arb_is_finite(g))
        arb_union(res, f, g, tape->prec);
    else
        arb_indeterminate(res);
}

static void
root_value(arb_t res, const expr_tape * tape, int finite)
{
    if (finite)
        arb_set(res, expr_real_value(tape, tape->list.length - 1));
    else
        arb_indeterminate(res);
}

void
arb_expr_real_step(expr_tape * tape, slong i, const arb_t x)
{
    const expr_step * step = tape->list.steps + i;
    const expr_node * node = step->node;
    arb_ptr res = expr_real_value(tape, i);
    arb_srcptr f = expr_real_value(tape, step->args[0]), g = expr_real_value(tape, step->args[1]);
    arb_struct params[EXPR_MAX_ARGS];
    slong prec = tape->prec;

    if (expr_lacks_argument(tape, step, 0) || expr_is_overdue(tape, step))
    {
        arb_indeterminate(res);
        return;
    }
    switch (node->op)
    {
        case EXPR_RATIONAL:
            arb_set_fmpq(res, node->rational, prec);
            break;
        case EXPR_BALL:
            arb_set(res, node->ball);
            break;
        case EXPR_WITHIN:
            arb_set(res, f);
            arb_add_error(res, g);
            break;
        case EXPR_PI:
            arb_const_pi(res, prec);
            break;
        case EXPR_VARIABLE:
            arb_set(res, x);
            break;
        case EXPR_OTHER_VARIABLE:
            arb_indeterminate(res);
            break;
        case EXPR_CALLBACK:
            real_callback(res, node, x, prec);
            break;
        case EXPR_NEG:
            arb_neg(res, f);
            break;
        case EXPR_ADD:
            arb_add(res, f, g, prec);
            break;
        case EXPR_SUB:
            f == g ? arb_zero(res) : arb_sub(res, f, g, prec);
            break;
        case EXPR_MUL:
            arb_mul(res, f, g, prec);
            break;
        case EXPR_DIV:
            arb_div(res, f, g, prec);
            break;
        case EXPR_POW_UI:
            arb_pow_ui(res, f, node->exponent, prec);
            break;
        case EXPR_POW:
            real_power(res, f, g, prec);
            break;
        case EXPR_SELECT:
            real_selection(res, tape, step);
            break;
        case EXPR_APPLY:
            expr_parameters(params, tape, step);
            arb_expr_function_real(res, node->function, params,
                                   expr_real_value(tape, step->args[node->count - 1]), prec);
            break;
    }
}

slong
arb_expr_real_pass(expr_tape * tape, const arb_t x)
{
    for (slong i = 0; i < tape->defined; i++)
        if (!tape->list.steps[i].node->constant)
        {
            arb_expr_real_step(tape, i, x);
            if (tape->num_patches > 0)
                arb_expr_patches_real(tape, i, 0);
            if (!arb_is_finite(expr_real_value(tape, i)) && !expr_is_optional(tape, i))
                return i;
        }
    return tape->defined;
}

/* Ball arithmetic serves for a narrow ball; a wide one, or one at a domain's end, needs its ends.
 */
void
arb_expr_plan_evaluate(arb_t res, arb_expr_plan_t plan, const arb_t x)
{
    expr_tape * tape = plan->tape;
    slong n = tape->list.length;
    int wide = arb_rel_accuracy_bits(x) < WIDE_BITS;
    int finite = !wide && arb_expr_real_pass(tape, x) == n;
    if (!finite)
        finite = arb_expr_range_pass(tape, x, NULL, NULL) == n;
    root_value(res, tape, finite);
}

void
arb_expr_plan_evaluate_interval(arb_t res, arb_expr_plan_t plan, const fmpq_t lo, const fmpq_t hi)
{
    expr_tape * tape = plan->tape;
    arb_t x;
    arb_init(x);
    arb_expr_interval_ball(x, lo, hi, tape->prec);
    root_value(res, tape,
               fmpq_cmp(lo, hi) <= 0 && arb_expr_range_pass(tape, x, lo, hi) == tape->list.length);
    arb_clear(x);
}

void
arb_expr_evaluate(arb_t res, const arb_expr_t f, const arb_t x, slong prec)
{
    if (arb_expr_rational(f) != NULL)
    {
        arb_set_fmpq(res, arb_expr_rational(f), prec);
        return;
    }
    arb_expr_plan_t plan;
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_evaluate(res, plan, x);
    arb_expr_plan_clear(plan);
}
