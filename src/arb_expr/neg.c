#include "arb_expr/internal.h"

void
arb_expr_neg(arb_expr_t res, const arb_expr_t f)
{
    const expr_node * node = arb_expr_root(f);
    if (node->op == EXPR_RATIONAL)
    {
        fmpq_t c;
        fmpq_init(c);
        fmpq_neg(c, node->rational);
        arb_expr_set_fmpq(res, c);
        fmpq_clear(c);
    }
    else if (node->op == EXPR_NEG)
        arb_expr_set(res, node->args);
    else
        arb_expr_install(res, arb_expr_node_new(EXPR_NEG, f, 1));
}
