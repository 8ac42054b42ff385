#include "acb_expr/internal.h"

/* The imaginary part of sqrt(x) is stored as 0, but is not 0 for negative x. A product with 0 is
   kept unless its other factor is defined everywhere. */
void
acb_expr_get_part(arb_expr_t res, const acb_expr_t f, int imaginary)
{
    arb_expr_t guard = {{NULL}};

    arb_expr_mul(guard, guard, imaginary ? f->re : f->im);
    arb_expr_add(res, imaginary ? f->im : f->re, guard);
    arb_expr_clear(guard);
}
