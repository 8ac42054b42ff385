#include "arb_chebmodel/nonlinear.h"

static chebarb_status
compose_named(arb_chebmodel_t res, chebarb_reason_t why, const char * name, const arb_chebmodel_t f,
              slong len, slong prec)
{
    arb_expr_t g;

    arb_expr_init(g);
    arb_expr_set_variable(g);
    arb_expr_apply(g, NULL, name, g, 1);
    const chebarb_status status = arb_chebmodel_compose_expr(res, why, g, f, len, prec);

    arb_expr_clear(g);
    return status;
}

chebarb_status
arb_chebmodel_exp(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong len,
                  slong prec)
{
    return compose_named(res, why, "exp", f, len, prec);
}

chebarb_status
arb_chebmodel_log(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong len,
                  slong prec)
{
    return compose_named(res, why, "log", f, len, prec);
}

chebarb_status
arb_chebmodel_sin(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong len,
                  slong prec)
{
    return compose_named(res, why, "sin", f, len, prec);
}

chebarb_status
arb_chebmodel_cos(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, slong len,
                  slong prec)
{
    return compose_named(res, why, "cos", f, len, prec);
}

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
