#include "arb_expr/internal.h"

/* A condition is taken apart into its comparisons down to this depth. */
#define MAX_CONDITION_DEPTH 8

void
arb_expr_select(arb_expr_t res, const arb_expr_t u, const arb_expr_t f, const arb_expr_t g)
{
    const arb_expr_struct args[] = {*u, *f, *g};
    const fmpq * c = arb_expr_rational(u);

    if (c != NULL)
        arb_expr_set(res, fmpq_sgn(c) > 0 ? f : g);
    else
        arb_expr_install(res, arb_expr_node_new(EXPR_SELECT, args, 3));
}

static void
choose(arb_expr_t res, const arb_expr_t c, const arb_expr_t f, const arb_expr_t g, int depth)
{
    const expr_node * node = arb_expr_root(c);
    arb_expr_t first = {{NULL}}, second = {{NULL}};

    if (node->op == EXPR_SELECT && depth < MAX_CONDITION_DEPTH)
    {
        choose(first, node->args + 1, f, g, depth + 1);
        choose(second, node->args + 2, f, g, depth + 1);
        arb_expr_select(res, node->args, first, second);
    }
    else if (node->op == EXPR_MUL && node->total && depth < MAX_CONDITION_DEPTH)
    {
        choose(first, node->args + 1, f, g, depth + 1);
        choose(res, node->args, first, g, depth + 1);
    }
    else
    {
        arb_expr_pow_ui(first, c, 2);
        arb_expr_select(res, first, f, g);
    }
    arb_expr_clear(first);
    arb_expr_clear(second);
}

void
arb_expr_if(arb_expr_t res, const arb_expr_t c, const arb_expr_t f, const arb_expr_t g)
{
    choose(res, c, f, g, 0);
}
