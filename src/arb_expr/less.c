#include "arb_expr/internal.h"

/* The first number where f > g, and the second elsewhere. */
static void
compare(arb_expr_t res, const arb_expr_t f, const arb_expr_t g, slong above, slong otherwise)
{
    arb_expr_t excess = {{NULL}}, first = {{NULL}}, second = {{NULL}};

    arb_expr_sub(excess, f, g);
    arb_expr_set_si(first, above);
    arb_expr_set_si(second, otherwise);
    arb_expr_select(res, excess, first, second);
    arb_expr_clear(excess);
    arb_expr_clear(first);
    arb_expr_clear(second);
}

void
arb_expr_less(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    compare(res, g, f, 1, 0);
}

void
arb_expr_less_equal(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    compare(res, f, g, 0, 1);
}
