#include "arb_expr/internal.h"

int
arb_expr_is_zero(const arb_expr_t f)
{
    return f->root == NULL;
}

int
arb_expr_is_constant(const arb_expr_t f)
{
    return arb_expr_root(f)->constant;
}

int
arb_expr_is_uncertain(const arb_expr_t f)
{
    return arb_expr_root(f)->uncertain;
}

slong
arb_expr_degree(const arb_expr_t f)
{
    return arb_expr_root(f)->degree;
}
