#include "acb_expr/internal.h"

/* Whether the function's complex form is its principal branch. */
static int
has_principal_branch(const expr_function * fn)
{
    return fn->domain == EXPR_ENTIRE || fn->domain == EXPR_POLES || fn->domain == EXPR_SEGMENT ||
           fn->domain == EXPR_ORDER || fn->domain == EXPR_STRIP;
}

/* The node's parameters are real constants. */
static chebarb_status
apply_function(acb_expr_t res, chebarb_reason_t why, const expr_node * node, const acb_expr_t z)
{
    const char * name = node->function->name;
    arb_expr_struct args[EXPR_MAX_ARGS];
    arb_expr_t outer = {{NULL}};

    if (acb_expr_elementary(res, name, z))
        return CHEBARB_SUCCESS;
    if (!has_principal_branch(node->function))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "%s, or a function that is defined by it, takes no complex argument",
                            name);
    memcpy(args, node->args, sizeof args);
    arb_expr_set_variable(outer);
    args[node->count - 1] = *outer;
    arb_expr_rebuild(outer, node, args);

    const char * fault = acb_expr_compose(res, outer, z);

    arb_expr_clear(outer);
    return fault == NULL ? CHEBARB_SUCCESS
                         : chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s %s", name, fault);
}

/* The node's operation on arguments that are not all real; res is 0 on entry. */
static chebarb_status
operate(acb_expr_t res, chebarb_reason_t why, const expr_node * node, const acb_expr_struct * args)
{
    static void (*const binary[])(acb_expr_t, const acb_expr_t,
                                  const acb_expr_t) = {[EXPR_ADD] = acb_expr_add,
                                                       [EXPR_SUB] = acb_expr_sub,
                                                       [EXPR_MUL] = acb_expr_mul,
                                                       [EXPR_DIV] = acb_expr_div,
                                                       [EXPR_POW] = acb_expr_pow};

    if (node->op == EXPR_APPLY)
        return apply_function(res, why, node, args + node->count - 1);
    if (node->op == EXPR_NEG)
        acb_expr_sub(res, res, args);
    else if (node->op == EXPR_POW_UI)
        acb_expr_pow_ui(res, args, node->exponent);
    else if (node->op >= EXPR_ADD && node->op <= EXPR_POW)
        binary[node->op](res, args, args + 1);
    else if (node->op == EXPR_SELECT && acb_expr_is_real(args))
    {
        arb_expr_select(res->re, args->re, args[1].re, args[2].re);
        arb_expr_select(res->im, args->re, args[1].im, args[2].im);
    }
    else
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "complex numbers cannot be compared");
    return CHEBARB_SUCCESS;
}

/* images[j] is what step j has become. */
static chebarb_status
take_step(acb_expr_struct * images, chebarb_reason_t why, const expr_listing * list, slong k,
          const acb_expr_struct * values, slong count)
{
    const expr_step * step = list->steps + k;
    const expr_node * node = step->node;
    acb_expr_struct args[EXPR_MAX_ARGS];
    arb_expr_struct real_parts[EXPR_MAX_ARGS] = {{NULL}};
    int is_real = 1;

    for (int j = 0; j < node->count; j++)
    {
        args[j] = images[step->args[j]];
        real_parts[j] = *args[j].re;
        is_real &= acb_expr_is_real(args + j);
    }
    if (!is_real)
        return operate(images + k, why, node, args);
    if (expr_is_variable(node) && node->last_variable < count)
        acb_expr_set(images + k, values + node->last_variable);
    else if (node->op == EXPR_CALLBACK && !node->constant && count > 0 &&
             (!acb_expr_is_real(values) || arb_expr_root(values->re)->op != EXPR_VARIABLE))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "a callback takes only the variable itself");
    else if (node->constant || node->count == 0)
        arb_expr_set(images[k].re, &step->expr);
    else
        arb_expr_reapply(images[k].re, node, real_parts);
    return CHEBARB_SUCCESS;
}

chebarb_status
acb_expr_substitute(acb_expr_t res, chebarb_reason_t why, const arb_expr_t f,
                    const acb_expr_struct * values, slong count)
{
    chebarb_status status = CHEBARB_SUCCESS;
    expr_listing list;

    arb_expr_listing_init(&list, f);

    acb_expr_struct * images = acb_expr_vec_init(list.length);

    for (slong k = 0; k < list.length && status == CHEBARB_SUCCESS; k++)
        status = take_step(images, why, &list, k, values, count);
    if (status == CHEBARB_SUCCESS)
        acb_expr_swap(res, images + list.length - 1);
    acb_expr_vec_clear(images, list.length);
    arb_expr_listing_clear(&list);
    return status;
}
