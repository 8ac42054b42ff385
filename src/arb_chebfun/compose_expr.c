#include "arb_chebfun/internal.h"

chebarb_status
arb_chebfun_compose_expr(arb_chebfun_t res, chebarb_reason_t why, const arb_expr_t g,
                         const arb_chebfun_t f, slong prec)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_chebfun_t h;

    arb_chebfun_init(h);
    arb_chebfun_reset(h, f->a, f->b);
    for (slong i = 0; !status && i < f->length; i++)
        status = arb_chebmodel_compose_expr(arb_chebfun_append(h, f->breaks + i + 1), why, g,
                                            f->pieces + i, 0, prec);
    if (!status)
        arb_chebfun_swap(res, h);
    arb_chebfun_clear(h);
    return status;
}
