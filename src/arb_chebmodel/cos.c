#include "arb_chebmodel/nonlinear.h"

chebarb_status
arb_chebmodel_cos(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong len,
                  slong prec)
{
    return chebmodel_apply(res, why, "cos", f, len, prec);
}
