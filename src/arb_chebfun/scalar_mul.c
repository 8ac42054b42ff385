#include "arb_chebfun/internal.h"

void
arb_chebfun_scalar_mul(arb_chebfun_t res, const arb_chebfun_t f, const arb_t c, slong prec)
{
    arb_t factor; /* c may be part of res */

    arb_init(factor);
    arb_set(factor, c);
    arb_chebfun_set(res, f);
    for (slong i = 0; i < res->length; i++)
        arb_chebmodel_scalar_mul(res->pieces + i, res->pieces + i, factor, prec);
    arb_clear(factor);
}
