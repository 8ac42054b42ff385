/* Derivatives by the chain rule; see doc/proofs/expressions.rst, "derivatives". */

#include "arb_expr/internal.h"
#include "base/job.h"

/* The derivative of a unit step: 0 away from 0, and undefined at 0. */

static void
delta_real(arb_t res, const arb_t x, __attribute__((unused)) slong prec)
{
    arb_contains_zero(x) ? arb_indeterminate(res) : arb_zero(res);
}

static void
delta_complex(acb_t res, const acb_t z, __attribute__((unused)) slong prec)
{
    arb_contains_zero(acb_realref(z)) ? acb_indeterminate(res) : acb_zero(res);
}

static void
delta_series(arb_poly_t res, const arb_poly_t h, __attribute__((unused)) slong len, slong prec)
{
    arb_poly_set_trunc_round(res, h, 0, prec);
}

const expr_function arb_expr_delta = {.name = "delta",
                                      .real = delta_real,
                                      .complex = delta_complex,
                                      .series = delta_series,
                                      .domain = EXPR_TWO_SIDED,
                                      .derivative = "delta(x)"};

/* res = factor slope. A slope of 0 gives 0, even where the factor is undefined. */
static void
scale(arb_expr_t res, const arb_expr_t factor, const arb_expr_t slope)
{
    if (arb_expr_is_zero(slope))
        arb_expr_clear(res);
    else
        arb_expr_mul(res, factor, slope);
}

/* res = f' g +- f g' */
static void
product_rule(arb_expr_t res, const arb_expr_struct * args, const arb_expr_struct * slopes,
             int subtract)
{
    arb_expr_t t = {{NULL}};

    scale(res, args + 1, slopes);
    scale(t, args, slopes + 1);
    (subtract ? arb_expr_sub : arb_expr_add)(res, res, t);
    arb_expr_clear(t);
}

static void
quotient_rule(arb_expr_t res, const arb_expr_struct * args, const arb_expr_struct * slopes)
{
    arb_expr_t square = {{NULL}};

    if (arb_expr_is_zero(slopes + 1))
    {
        arb_expr_div(res, slopes, args + 1);
        return;
    }
    product_rule(res, args, slopes, 1);
    arb_expr_formula(square, "x^2", args + 1, 1);
    arb_expr_div(res, res, square);
    arb_expr_clear(square);
}

static void
power_rule(arb_expr_t res, const expr_node * node, const arb_expr_t slope)
{
    arb_expr_struct args[2] = {{NULL}, node->args[0]};

    if (node->op == EXPR_POW)
        arb_expr_set(args, node->args + 1);
    else
        arb_expr_set_si(args, (slong) node->exponent);
    if (!arb_expr_is_zero(args))
        arb_expr_formula(res, "a*x^(a - 1)", args, 2);
    arb_expr_mul(res, res, slope);
    arb_expr_clear(args);
}

/* The slope of the branch that is taken, and undefined where the branch may change. */
static void
selection_rule(arb_expr_t res, const arb_expr_struct * args, const arb_expr_struct * slopes)
{
    arb_expr_t edge = {{NULL}};

    arb_expr_select(res, args, slopes + 1, slopes + 2);
    if (!arb_expr_is_zero(slopes))
        arb_expr_call_row(edge, &arb_expr_delta, args);
    arb_expr_add(res, res, edge);
    arb_expr_clear(edge);
}

/* From the slopes of the node's arguments, not all 0; res is 0 on entry. */
static chebarb_status
chain_rule(arb_expr_t res, chebarb_reason_t why, const expr_node * node,
           const arb_expr_struct * slopes)
{
    switch (node->op)
    {
        case EXPR_NEG:
            arb_expr_neg(res, slopes);
            break;
        case EXPR_ADD:
            arb_expr_add(res, slopes, slopes + 1);
            break;
        case EXPR_SUB:
            arb_expr_sub(res, slopes, slopes + 1);
            break;
        case EXPR_MUL:
            product_rule(res, node->args, slopes, 0);
            break;
        case EXPR_DIV:
            quotient_rule(res, node->args, slopes);
            break;
        case EXPR_POW_UI:
        case EXPR_POW:
            power_rule(res, node, slopes);
            break;
        case EXPR_SELECT:
            selection_rule(res, node->args, slopes);
            break;
        case EXPR_APPLY:
            if (node->function->derivative == NULL)
                return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                    "the derivative of %s is not among the functions known",
                                    node->function->name);
            arb_expr_formula(res, node->function->derivative, node->args, node->count);
            arb_expr_mul(res, res, slopes + node->count - 1);
            break;
        default:
            return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "this expression has no derivative");
    }
    return CHEBARB_SUCCESS;
}

static chebarb_status
take_step(arb_expr_struct * slopes, chebarb_reason_t why, const expr_listing * list, slong k,
          const arb_expr_struct * rates, slong count)
{
    const expr_step * step = list->steps + k;
    const expr_node * node = step->node;
    arb_expr_struct inner[EXPR_MAX_ARGS] = {{NULL}};
    int varies = 0;

    if (node->op == EXPR_CALLBACK && !node->constant && count > 0 && !arb_expr_is_zero(rates))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the derivative of a callback is not known");
    if (expr_is_variable(node) && node->last_variable < count)
        arb_expr_set(slopes + k, rates + node->last_variable);
    for (int j = 0; j < node->count; j++)
    {
        inner[j] = slopes[step->args[j]];
        varies |= !arb_expr_is_zero(inner + j);
    }
    return varies ? chain_rule(slopes + k, why, node, inner) : CHEBARB_SUCCESS;
}

chebarb_status
arb_expr_derivative_along(arb_expr_t res, chebarb_reason_t why, const arb_expr_t f,
                          const arb_expr_struct * rates, slong count)
{
    chebarb_status status = CHEBARB_SUCCESS;
    expr_listing list;

    arb_expr_listing_init(&list, f);

    arb_expr_struct * slopes = arb_expr_vec_init(list.length);

    for (slong k = 0; k < list.length && status == CHEBARB_SUCCESS; k++)
        status = take_step(slopes, why, &list, k, rates, count);
    if (status == CHEBARB_SUCCESS)
        arb_expr_swap(res, slopes + list.length - 1);
    arb_expr_vec_clear(slopes, list.length);
    arb_expr_listing_clear(&list);
    return status;
}

chebarb_status
arb_expr_derivative(arb_expr_t res, chebarb_reason_t why, const arb_expr_t f, slong i)
{
    if (!arb_expr_depends_on(f, i))
    {
        arb_expr_clear(res);
        return CHEBARB_SUCCESS;
    }

    arb_expr_struct * rates = arb_expr_vec_init(i + 1);

    arb_expr_set_si(rates + i, 1);

    const chebarb_status status = arb_expr_derivative_along(res, why, f, rates, i + 1);

    arb_expr_vec_clear(rates, i + 1);
    return status;
}
