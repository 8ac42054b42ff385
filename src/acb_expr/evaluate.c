#include "acb_expr/internal.h"

void
acb_expr_evaluate(acb_t res, const acb_expr_t f, const arb_t x, slong prec)
{
    acb_t value;

    acb_init(value);
    arb_expr_evaluate(acb_realref(value), f->re, x, prec);
    arb_expr_evaluate(acb_imagref(value), f->im, x, prec);
    if (!acb_is_finite(value))
        acb_indeterminate(value);
    acb_swap(res, value);
    acb_clear(value);
}
