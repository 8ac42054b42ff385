#include "chebarb/arb_chebmodel.h"

chebarb_status
arb_chebmodel_inv(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong len,
                  slong prec)
{
    arb_chebmodel_t one;

    arb_chebmodel_init(one);
    arb_chebpoly_one(one->poly);
    const chebarb_status status = arb_chebmodel_div(res, why, one, f, len, prec);

    arb_chebmodel_clear(one);
    return status;
}
