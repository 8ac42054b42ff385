#include "arb_expr/internal.h"

/* The node's operation, on other arguments. */
static void
rebuild(arb_expr_t res, const expr_node * node, const arb_expr_struct * args)
{
    expr_node * copy = arb_expr_node_new(node->op, args, node->count);

    if (node->op == EXPR_POW_UI)
        copy->exponent = node->exponent;
    if (node->op == EXPR_APPLY)
        copy->function = node->function;
    arb_expr_install(res, copy);
}

/* changed[i] is the new form of step i, or an empty handle if it has none. */
static void
edit_step(arb_expr_t res, const arb_expr_struct * changed, const expr_step * step,
          expr_edit_func edit, void * param)
{
    const expr_node * node = step->node;
    arb_expr_struct args[EXPR_MAX_ARGS];
    int differs = 0;

    for (int j = 0; j < node->count; j++)
    {
        const arb_expr_struct * arg = changed + step->args[j];

        arb_expr_init(args + j);
        arb_expr_set(args + j, arg->root == NULL ? node->args + j : arg);
        if (!arb_expr_is_constant(args + j))
            edit(args + j, step, j, param);
        differs |= args[j].root != node->args[j].root;
    }
    if (differs)
        rebuild(res, node, args);
    for (int j = 0; j < node->count; j++)
        arb_expr_clear(args + j);
}

void
arb_expr_edit(arb_expr_t res, const arb_expr_t f, const expr_listing * list, expr_edit_func edit,
              void * param)
{
    arb_expr_struct * changed = flint_calloc(list->length, sizeof *changed);
    const arb_expr_struct * last = changed + list->length - 1;

    for (slong i = 0; i < list->length; i++)
        edit_step(changed + i, changed, list->steps + i, edit, param);
    arb_expr_set(res, last->root == NULL ? f : last);
    for (slong i = 0; i < list->length; i++)
        arb_expr_clear(changed + i);
    flint_free(changed);
}
