#include "arb_expr/internal.h"

int
arb_expr_equal(const arb_expr_t f, const arb_expr_t g)
{
    const expr_node *m = arb_expr_root(f), *n = arb_expr_root(g);
    if (m == n || m->hash != n->hash)
        return m == n;
    if (m->op == EXPR_RATIONAL && n->op == EXPR_RATIONAL)
        return fmpq_equal(m->rational, n->rational);

    const arb_expr_struct args[] = {*f, *g};
    arb_expr_t pair = {{arb_expr_node_new(EXPR_SUB, args, 2)}};
    expr_listing list;
    arb_expr_listing_init(&list, pair);
    const expr_step * last = list.steps + list.length - 1;
    int equal = last->args[0] == last->args[1];
    arb_expr_listing_clear(&list);
    arb_expr_clear(pair);
    return equal;
}
