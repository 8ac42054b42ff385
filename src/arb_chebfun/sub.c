#include "arb_chebfun/internal.h"

chebarb_status
arb_chebfun_sub(arb_chebfun_t res, chebarb_reason_t why, const arb_chebfun_t f,
                const arb_chebfun_t g, slong prec)
{
    return arb_chebfun_combine(res, why, arb_chebmodel_sub, f, g, prec);
}
