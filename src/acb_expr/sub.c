#include "acb_expr/internal.h"

void
acb_expr_sub(acb_expr_t res, const acb_expr_t f, const acb_expr_t g)
{
    arb_expr_sub(res->re, f->re, g->re);
    arb_expr_sub(res->im, f->im, g->im);
}
