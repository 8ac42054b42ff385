#include "acb_expr/internal.h"

void
acb_expr_init(acb_expr_t f)
{
    arb_expr_init(f->re);
    arb_expr_init(f->im);
}

void
acb_expr_clear(acb_expr_t f)
{
    arb_expr_clear(f->re);
    arb_expr_clear(f->im);
}

void
acb_expr_swap(acb_expr_t f, acb_expr_t g)
{
    arb_expr_swap(f->re, g->re);
    arb_expr_swap(f->im, g->im);
}

acb_expr_struct *
acb_expr_vec_init(slong length)
{
    return flint_calloc(FLINT_MAX(length, 1), sizeof(acb_expr_struct));
}

void
acb_expr_vec_clear(acb_expr_struct * v, slong length)
{
    for (slong k = 0; k < length; k++)
        acb_expr_clear(v + k);
    flint_free(v);
}
