#include "arb_chebfun/internal.h"

static chebarb_status
scale(arb_chebmodel_t res, __attribute__((unused)) chebarb_reason_t why, const void * c,
      const arb_chebmodel_t f, slong prec)
{
    arb_chebmodel_scalar_mul(res, f, c, prec);
    return CHEBARB_SUCCESS;
}

void
arb_chebfun_scalar_mul(arb_chebfun_t res, const arb_chebfun_t f, const arb_t c, slong prec)
{
    arb_chebfun_map(res, NULL, scale, c, f, prec);
}
