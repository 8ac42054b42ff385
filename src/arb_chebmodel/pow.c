#include "arb_chebmodel/nonlinear.h"

/* Up to this exponent, products are cheaper and tighter than composition. */
#define SMALL_EXPONENT 32

static void
pow_by_products(arb_chebmodel_t res, const arb_chebmodel_t f, ulong e, slong len, slong prec)
{
    const slong wp = prec + CHEBMODEL_GUARD_BITS;
    arb_chebmodel_t power;

    arb_chebmodel_init(power);
    arb_chebpoly_one(power->poly);
    for (slong bit = (slong) FLINT_BIT_COUNT(e) - 1; bit >= 0; bit--)
    {
        arb_chebmodel_mul(power, power, power, wp);
        if ((e >> bit) & 1)
            arb_chebmodel_mul(power, power, f, wp);
        arb_chebmodel_sweep(power, power);
        chebmodel_shorten(power, 0, wp);
    }
    chebmodel_shorten(power, len, prec);
    arb_chebmodel_swap(res, power);
    arb_chebmodel_clear(power);
}

static chebarb_status
pow_by_composition(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                   const arb_t e, slong len, slong prec)
{
    arb_expr_t g, exponent;

    arb_expr_init(g);
    arb_expr_init(exponent);
    arb_expr_set_variable(g);
    arb_expr_set_arb(exponent, e);
    arb_expr_pow(g, g, exponent);
    const chebarb_status status = arb_chebmodel_compose_expr(res, why, g, f, len, prec);

    arb_expr_clear(g);
    arb_expr_clear(exponent);
    return status;
}

chebarb_status
arb_chebmodel_pow_arb(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f,
                      const arb_t e, slong len, slong prec)
{
    if (!chebmodel_is_finite(f) || !arb_is_int(e) || arb_is_negative(e) ||
        arf_cmp_si(arb_midref(e), SMALL_EXPONENT) > 0)
        return pow_by_composition(res, why, f, e, len, prec);
    pow_by_products(res, f, arf_get_si(arb_midref(e), ARF_RND_DOWN), len, prec);
    return CHEBARB_SUCCESS;
}

chebarb_status
arb_chebmodel_pow_ui(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t f, ulong e,
                     slong len, slong prec)
{
    arb_t exponent;

    arb_init(exponent);
    arb_set_ui(exponent, e);
    const chebarb_status status = arb_chebmodel_pow_arb(res, why, f, exponent, len, prec);

    arb_clear(exponent);
    return status;
}
