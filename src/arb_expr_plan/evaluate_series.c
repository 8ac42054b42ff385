/* Evaluation as power series. */

#include "arb_expr_plan/internal.h"

static void
set_no_series(arb_poly_t res)
{
    arb_poly_set_coeff_si(res, 1, 1);
    arb_indeterminate(res->coeffs + 1);
}

/* As expr_lacks_argument, for series. */
static int
lacks_series(const arb_poly_struct * series, const expr_tape * tape, const expr_step * step)
{
    const int needed = step->node->op == EXPR_SELECT ? 1 : step->node->count;

    for (int j = 0; (step->optional || tape->is_lenient) && j < needed; j++)
        if (!_arb_vec_is_finite(series[step->args[j]].coeffs, series[step->args[j]].length))
            return 1;
    return 0;
}

/* Step i's series, from its arguments', but for the constant term; len >= 2. */
static void
series_step(arb_poly_struct * series, const expr_tape * tape, slong i, const arb_t x, slong len)
{
    const expr_step * step = tape->list.steps + i;
    const expr_node * node = step->node;
    arb_poly_struct *res = series + i, *f = series + step->args[0], *g = series + step->args[1];
    arb_struct params[EXPR_MAX_ARGS];
    slong prec = tape->prec;

    if (lacks_series(series, tape, step) || expr_is_overdue(tape, step))
    {
        set_no_series(res);
        return;
    }
    switch (node->op)
    {
        case EXPR_SELECT:
        {
            const slong taken = expr_choice(tape, step, 1);

            taken < 0 ? set_no_series(res) : arb_poly_set(res, series + taken);
            break;
        }
        case EXPR_VARIABLE:
            arb_poly_set_coeff_si(res, 1, 1);
            break;
        case EXPR_CALLBACK:
            arb_expr_callback_series(res, node, x, len, prec);
            break;
        case EXPR_NEG:
            arb_poly_neg(res, f);
            break;
        case EXPR_ADD:
            arb_poly_add(res, f, g, prec);
            break;
        case EXPR_SUB:
            arb_poly_sub(res, f, g, prec);
            break;
        case EXPR_MUL:
            arb_poly_mullow(res, f, g, len, prec);
            break;
        case EXPR_DIV:
            arb_poly_div_series(res, f, g, len, prec);
            break;
        case EXPR_POW_UI:
            arb_poly_pow_ui_trunc_binexp(res, f, node->exponent, len, prec);
            break;
        case EXPR_POW:
            arb_poly_fit_length(f, 1);
            if (arb_is_positive(f->coeffs) || arb_is_int(expr_real_value(tape, step->args[1])))
            {
                arb_poly_pow_arb_series(res, f, expr_real_value(tape, step->args[1]), len, prec);
                break;
            }
            __attribute__((fallthrough));
        default:
            set_no_series(res);
            break;
        case EXPR_APPLY:
            f = series + step->args[node->count - 1];
            arb_poly_fit_length(f, 1);
            expr_parameters(params, tape, step);
            arb_expr_function_series(res, node->function, params, f, len, prec);
    }
}

/* Follows a real pass on x, and takes from it the constant terms, which are the tightest. Narrows
   the first len of res. */
static void
series_pass(arb_ptr res, expr_tape * tape, const arb_t x, slong len)
{
    const slong n = tape->list.length;
    arb_poly_struct * series = flint_calloc(n, sizeof(arb_poly_struct));
    int finite = 1;
    for (slong i = 0; i < n && finite; i++)
    {
        const expr_step * step = tape->list.steps + i;
        if (!step->node->constant)
            series_step(series, tape, i, x, len);
        arb_expr_patches_series(series, tape, i, len);
        arb_poly_set_coeff_arb(series + i, 0, expr_real_value(tape, i));
        finite =
            expr_is_optional(tape, i) || _arb_vec_is_finite(series[i].coeffs, series[i].length);
        for (int j = 0; j < step->node->count && tape->num_patches == 0; j++)
            if (tape->list.steps[step->args[j]].last_use == i)
            {
                arb_poly_clear(series + step->args[j]);
                arb_poly_init(series + step->args[j]);
            }
    }
    arb_poly_fit_length(series + n - 1, len);
    for (slong k = 0; finite && k < len; k++)
        special_narrow(res + k, series[n - 1].coeffs + k, tape->prec);
    for (slong i = 0; i < n; i++)
        arb_poly_clear(series + i);
    flint_free(series);
}

void
arb_expr_plan_evaluate_series(arb_poly_t res, arb_expr_plan_t plan, const arb_t x, slong len)
{
    if (len < 1)
    {
        arb_poly_zero(res);
        return;
    }
    arb_t ball;
    arb_init(ball);
    arb_set(ball, x);
    arb_poly_fit_length(res, len);
    _arb_poly_set_length(res, len);
    _arb_vec_indeterminate(res->coeffs, len);

    arb_expr_plan_evaluate(res->coeffs, plan, ball);
    if (len > 1 && arb_is_finite(res->coeffs))
        series_pass(res->coeffs, plan->tape, ball, len);
    _arb_poly_normalise(res);
    arb_clear(ball);
}

void
arb_expr_evaluate_series(arb_poly_t res, const arb_expr_t f, const arb_t x, slong len, slong prec)
{
    arb_expr_plan_t plan;
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_evaluate_series(res, plan, x, len);
    arb_expr_plan_clear(plan);
}
