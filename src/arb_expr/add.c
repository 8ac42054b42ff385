#include "arb_expr/internal.h"

void
arb_expr_add(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if (arb_expr_is_zero(f))
        arb_expr_set(res, g);
    else if (arb_expr_is_zero(g))
        arb_expr_set(res, f);
    else
        arb_expr_combine(res, EXPR_ADD, fmpq_add, f, g);
}
