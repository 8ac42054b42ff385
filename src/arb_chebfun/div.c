#include "arb_chebfun/internal.h"

static chebarb_status
invert(arb_chebmodel_t res, chebarb_reason_t why, __attribute__((unused)) const void * param,
       const arb_chebmodel_t f, slong prec)
{
    return arb_chebmodel_inv(res, why, f, 0, prec);
}

chebarb_status
arb_chebfun_div(arb_chebfun_t res, chebarb_reason_t why, const arb_chebfun_t f,
                const arb_chebfun_t g, slong prec)
{
    arb_chebfun_t inverse;

    arb_chebfun_init(inverse);

    chebarb_status status = arb_chebfun_map(inverse, why, invert, NULL, g, prec);

    if (!status)
        status = arb_chebfun_mul(res, why, f, inverse, prec);
    arb_chebfun_clear(inverse);
    return status;
}
