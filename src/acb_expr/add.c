#include "acb_expr/internal.h"

void
acb_expr_add(acb_expr_t res, const acb_expr_t f, const acb_expr_t g)
{
    arb_expr_add(res->re, f->re, g->re);
    arb_expr_add(res->im, f->im, g->im);
}
