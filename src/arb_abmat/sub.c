#include "arb_abmat/arithmetic.h"

void
arb_abmat_sub(arb_abmat_t res, const arb_abmat_t a, const arb_abmat_t b, slong prec)
{
    abmat_combine(res, a, arb_sub, b, prec);
}
