#include "arb_expr/internal.h"

void
arb_expr_reapply(arb_expr_t res, const expr_node * node, const arb_expr_struct * args)
{
    static void (*const binary[])(arb_expr_t, const arb_expr_t,
                                  const arb_expr_t) = {[EXPR_ADD] = arb_expr_add,
                                                       [EXPR_SUB] = arb_expr_sub,
                                                       [EXPR_MUL] = arb_expr_mul,
                                                       [EXPR_DIV] = arb_expr_div};

    if (node->op == EXPR_NEG)
        arb_expr_neg(res, args);
    else if (node->op >= EXPR_ADD && node->op <= EXPR_DIV)
        binary[node->op](res, args, args + 1);
    else if (node->op == EXPR_SELECT)
        arb_expr_select(res, args, args + 1, args + 2);
    else
        arb_expr_rebuild(res, node, args);
}

/* images[j] is what step j has become. A step in which nothing changes stays the same node. */
static void
take_step(arb_expr_t res, const arb_expr_struct * images, const expr_listing * list,
          const expr_step * step, const arb_expr_struct * values, slong count)
{
    const expr_node * node = step->node;
    arb_expr_struct args[EXPR_MAX_ARGS] = {{NULL}};
    int differs = 0;

    for (int j = 0; j < node->count; j++)
    {
        args[j] = images[step->args[j]];
        differs |= args[j].root != list->steps[step->args[j]].expr.root;
    }
    if (differs)
        arb_expr_reapply(res, node, args);
    else if (expr_is_variable(node) && node->last_variable < count &&
             !arb_expr_equal(&step->expr, values + node->last_variable))
        arb_expr_set(res, values + node->last_variable);
    else if (node->op == EXPR_CALLBACK && !node->constant && count > 0 &&
             arb_expr_root(values)->op != EXPR_VARIABLE)
        arb_expr_set_undefined(res);
    else
        arb_expr_set(res, &step->expr);
}

void
arb_expr_substitute(arb_expr_t res, const arb_expr_t f, const arb_expr_struct * values, slong count)
{
    expr_listing list;

    if (arb_expr_is_constant(f))
    {
        arb_expr_set(res, f);
        return;
    }
    arb_expr_listing_init(&list, f);

    arb_expr_struct * images = arb_expr_vec_init(list.length);

    for (slong k = 0; k < list.length; k++)
        take_step(images + k, images, &list, list.steps + k, values, count);
    arb_expr_swap(res, images + list.length - 1);
    arb_expr_vec_clear(images, list.length);
    arb_expr_listing_clear(&list);
}
