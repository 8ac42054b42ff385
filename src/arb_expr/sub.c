#include "arb_expr/internal.h"

void
arb_expr_sub(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if (arb_expr_is_zero(f))
        arb_expr_neg(res, g);
    else if (arb_expr_is_zero(g))
        arb_expr_set(res, f);
    else if (f->root == g->root && f->root->total)
        arb_expr_clear(res);
    else
        arb_expr_combine(res, EXPR_SUB, fmpq_sub, f, g);
}
