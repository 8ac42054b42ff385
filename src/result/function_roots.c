#include "chebarb/result.h"

chebarb_status
chebarb_function_roots(arb_chebroots_t res, const chebarb_function_struct * f, slong prec)
{
    arb_chebfun_roots_ends(res, f->fine, f->slope, f->zero_at_a, f->zero_at_b, prec);
    return f->slope->length > 0 ? CHEBARB_SUCCESS : CHEBARB_INVALID;
}
