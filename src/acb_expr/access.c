#include "acb_expr/internal.h"

int
acb_expr_is_real(const acb_expr_t f)
{
    return arb_expr_is_zero(f->im);
}
