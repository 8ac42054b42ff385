#include "arb_expr/internal.h"

void
arb_expr_init(arb_expr_t f)
{
    f->root = NULL;
}

/* Drops one reference; after the last, the node joins the list of the dead. */
static void
release(expr_node ** dead, expr_node * node)
{
    if (node == NULL || atomic_fetch_sub_explicit(&node->references, 1, memory_order_acq_rel) > 1)
        return;
    if (node->op == EXPR_RATIONAL)
        fmpq_clear(node->rational);
    else if (node->op == EXPR_BALL)
        arb_clear(node->ball);
    else if (node->op == EXPR_CALLBACK && node->callback.release != NULL)
        node->callback.release(node->callback.param);
    node->next_dead = *dead;
    *dead = node;
}

void
arb_expr_clear(arb_expr_t f)
{
    expr_node * dead = NULL;
    release(&dead, f->root);
    f->root = NULL;
    while (dead != NULL)
    {
        expr_node * node = dead;
        dead = node->next_dead;
        for (int i = 0; i < node->count; i++)
            release(&dead, node->args[i].root);
        flint_free(node);
    }
}

void
arb_expr_swap(arb_expr_t f, arb_expr_t g)
{
    expr_node * root = f->root;
    f->root = g->root;
    g->root = root;
}
