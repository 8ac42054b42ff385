/* The function that is flat at 0, as a row outside the table. */

#include <math.h>
#include "arb_expr/tape.h"

static void
flat_real(arb_t res, const arb_t x, slong prec)
{
    arb_zero(res);
    if (arb_is_zero(x))
        return;
    arb_inv(res, x, prec);
    arb_neg(res, res);
    arb_exp(res, res, prec);
}

static void
flat_complex(acb_t res, const acb_t z, slong prec)
{
    acb_inv(res, z, prec);
    acb_neg(res, res);
    acb_exp(res, res, prec);
}

static void
flat_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_inv_series(res, h, len, prec);
    arb_poly_neg(res, res);
    arb_poly_exp_series(res, res, len, prec);
}

const expr_function arb_expr_flat = {.name = "flat",
                                     .real = flat_real,
                                     .complex = flat_complex,
                                     .series = flat_series,
                                     .shape = EXPR_MONOTONE,
                                     .domain = EXPR_SEGMENT,
                                     .hi = INFINITY};
