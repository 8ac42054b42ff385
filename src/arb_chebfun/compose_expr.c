#include "arb_chebfun/internal.h"

static chebarb_status
compose(arb_chebmodel_t res, chebarb_reason_t why, const void * g, const arb_chebmodel_t f,
        slong prec)
{
    return arb_chebmodel_compose_expr(res, why, g, f, 0, prec);
}

chebarb_status
arb_chebfun_compose_expr(arb_chebfun_t res, chebarb_reason_t why, const arb_expr_t g,
                         const arb_chebfun_t f, slong prec)
{
    return arb_chebfun_map(res, why, compose, g, f, prec);
}
