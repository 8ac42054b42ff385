#include "arb_chebmodel/nonlinear.h"

chebarb_status
arb_chebmodel_sin_cos(arb_chebmodel_t s, arb_chebmodel_t c, chebarb_reason_t why,
                      const arb_chebmodel_t f, slong len, slong prec)
{
    arb_chebmodel_t sine;

    arb_chebmodel_init(sine);
    chebarb_status status = arb_chebmodel_sin(sine, why, f, len, prec);

    if (status == CHEBARB_SUCCESS)
        status = arb_chebmodel_cos(c, why, f, len, prec);
    if (status == CHEBARB_SUCCESS)
        arb_chebmodel_swap(s, sine);
    arb_chebmodel_clear(sine);
    return status;
}
