#include "arb_chebfun/internal.h"

chebarb_status
arb_chebfun_div(arb_chebfun_t res, chebarb_reason_t why, const arb_chebfun_t f,
                const arb_chebfun_t g, slong prec)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_chebfun_t inverse;

    arb_chebfun_init(inverse);
    arb_chebfun_reset(inverse, g->a, g->b);
    for (slong i = 0; !status && i < g->length; i++)
        status = arb_chebmodel_inv(arb_chebfun_append(inverse, g->breaks + i + 1), why,
                                   g->pieces + i, 0, prec);
    if (!status)
        status = arb_chebfun_mul(res, why, f, inverse, prec);
    arb_chebfun_clear(inverse);
    return status;
}
