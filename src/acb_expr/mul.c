#include "acb_expr/internal.h"

/* A part that is visibly 0 stays so. The product is undefined wherever a factor is, as that factor
   also meets the other's part that is not 0. */
static void
add_product(arb_expr_t res, const arb_expr_t f, const arb_expr_t g, int subtract)
{
    arb_expr_t product = {{NULL}};

    if (!arb_expr_is_zero(f) && !arb_expr_is_zero(g))
        arb_expr_mul(product, f, g);
    (subtract ? arb_expr_sub : arb_expr_add)(res, res, product);
    arb_expr_clear(product);
}

static int
is_zero(const acb_expr_t f)
{
    return arb_expr_is_zero(f->re) && arb_expr_is_zero(f->im);
}

void
acb_expr_mul(acb_expr_t res, const acb_expr_t f, const acb_expr_t g)
{
    acb_expr_t product;

    acb_expr_init(product);
    if (is_zero(f) || is_zero(g))
    {
        arb_expr_mul(product->re, f->re, g->re);
        arb_expr_mul(product->im, f->im, g->im);
    }
    else
    {
        add_product(product->re, f->re, g->re, 0);
        add_product(product->re, f->im, g->im, 1);
        add_product(product->im, f->re, g->im, 0);
        add_product(product->im, f->im, g->re, 0);
    }
    acb_expr_swap(res, product);
    acb_expr_clear(product);
}
