#include "chebarb/arb_chebmodel.h"

chebarb_status
arb_chebmodel_set_func(arb_chebmodel_t res, chebarb_reason_t why, acb_calc_func_t func,
                       void * param, const arb_t a, const arb_t b, slong max_len, slong prec)
{
    arb_expr_t f;

    arb_expr_init(f);
    arb_expr_set_func(f, func, param);

    chebarb_status status = arb_chebmodel_set_expr(res, why, f, a, b, max_len, prec);

    arb_expr_clear(f);
    return status;
}
