#include "arb_expr/internal.h"

void
arb_expr_mul(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if ((arb_expr_is_zero(f) && arb_expr_root(g)->total) ||
        (arb_expr_is_zero(g) && arb_expr_root(f)->total))
        arb_expr_clear(res);
    else if (expr_is_one(f))
        arb_expr_set(res, g);
    else if (expr_is_one(g))
        arb_expr_set(res, f);
    else
        arb_expr_combine(res, EXPR_MUL, fmpq_mul, f, g);
}
