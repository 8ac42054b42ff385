#include "arb_expr/internal.h"

void
arb_expr_div(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if (expr_is_one(g))
        arb_expr_set(res, f);
    else if (arb_expr_is_zero(g))
        arb_expr_combine(res, EXPR_DIV, NULL, f, g);
    else
        arb_expr_combine(res, EXPR_DIV, fmpq_div, f, g);
}
