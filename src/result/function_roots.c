#include "chebarb/result.h"

void
chebarb_function_roots(arb_chebroots_t res, const chebarb_function_struct * f, slong prec)
{
    arb_chebfun_roots_ends(res, f->fine, f->slope, f->zero_at_a, f->zero_at_b, prec);
}
