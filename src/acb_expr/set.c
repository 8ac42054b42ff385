#include "acb_expr/internal.h"

void
acb_expr_set(acb_expr_t res, const acb_expr_t f)
{
    arb_expr_set(res->re, f->re);
    arb_expr_set(res->im, f->im);
}

void
acb_expr_set_si_si(acb_expr_t res, slong re, slong im)
{
    arb_expr_set_si(res->re, re);
    arb_expr_set_si(res->im, im);
}

void
acb_expr_set_acb(acb_expr_t res, const acb_t c)
{
    arb_expr_set_arb(res->re, acb_realref(c));
    arb_expr_set_arb(res->im, acb_imagref(c));
}

void
acb_expr_set_arb_expr(acb_expr_t res, const arb_expr_t f)
{
    arb_expr_set(res->re, f);
    arb_expr_clear(res->im);
}
