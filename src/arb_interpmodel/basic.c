/* The polynomials of basic functions; see doc/proofs/interpolation.rst, "basic functions". */

#include "arb_interpmodel/interpmodel.h"

void
interpmodel_basic_series(arb_poly_t res, interpmodel_basic * basic, const arb_t x, slong len,
                         slong prec)
{
    arb_expr_plan_evaluate_series(res, basic->plan, x, len + basic->order);
    if (basic->order > 0)
        arb_poly_derivative(res, res, prec);
}

void
interpmodel_basic_value(arb_t res, interpmodel_basic * basic, const arb_t x)
{
    arb_poly_t series;

    arb_poly_init(series);
    arb_expr_plan_evaluate_series(series, basic->plan, x, 1 + basic->order);
    arb_poly_get_coeff_arb(res, series, basic->order);
    arb_poly_clear(series);
}

static void
value_at_node(arb_t res, interpmodel_basic * basic, slong i, const arb_interpmodel_ctx_t ctx)
{
    arb_set(res, basic->centre);
    arb_addmul(res, basic->radius, ctx->nodes + i, ctx->prec);
    interpmodel_basic_value(res, basic, res);
}

/* The roots of T_count are every other one of the 2 count + 1 extrema of T_(2 count). */
static void
chebyshev_interpolant(arb_chebpoly_t res, interpmodel_basic * basic,
                      const arb_interpmodel_ctx_t ctx)
{
    const slong count = ctx->degree + 1;
    arb_ptr values = _arb_vec_init(2 * count + 1);

    for (slong i = 0; i < count; i++)
        value_at_node(values + 2 * i + 1, basic, i, ctx);
    arb_chebpoly_interpolate(res, values, 2 * count, ctx->prec);
    arb_chebpoly_truncate(res, count);
    arb_chebpoly_scalar_mul_2exp_si(res, res, 1);
    _arb_vec_clear(values, 2 * count + 1);
}

static void
divided_differences(arb_ptr res, interpmodel_basic * basic, const arb_interpmodel_ctx_t ctx)
{
    arb_t gap;

    arb_init(gap);
    for (slong i = 0; i <= ctx->degree; i++)
    {
        value_at_node(res + i, basic, i, ctx);
        for (slong j = 0; j < i; j++)
        {
            arb_sub(gap, ctx->nodes + i, ctx->nodes + j, ctx->prec);
            arb_sub(res + i, res + i, res + j, ctx->prec);
            arb_div(res + i, res + i, gap, ctx->prec);
        }
    }
    arb_clear(gap);
}

static void
taylor_coefficients(arb_ptr res, interpmodel_basic * basic, const arb_interpmodel_ctx_t ctx)
{
    arb_poly_t series;

    arb_poly_init(series);
    interpmodel_basic_series(series, basic, basic->centre, ctx->degree + 1, ctx->prec);
    _arb_vec_set_powers(res, basic->radius, series->length, ctx->prec);
    for (slong k = 0; k < series->length; k++)
        arb_mul(res + k, res + k, series->coeffs + k, ctx->prec);
    _arb_vec_zero(res + series->length, ctx->degree + 1 - series->length);
    arb_poly_clear(series);
}

void
interpmodel_basic_polynomial(arb_interpmodel_t res, interpmodel_basic * basic,
                             const arb_interpmodel_ctx_t ctx)
{
    mag_zero(res->err);
    if (ctx->basis == ARB_INTERPMODEL_CHEBYSHEV)
    {
        chebyshev_interpolant(res->coeffs, basic, ctx);
        return;
    }
    arb_chebpoly_fit_length(res->coeffs, ctx->degree + 1);
    if (ctx->basis == ARB_INTERPMODEL_NEWTON)
        divided_differences(res->coeffs->coeffs, basic, ctx);
    else
        taylor_coefficients(res->coeffs->coeffs, basic, ctx);
    _arb_chebpoly_set_length(res->coeffs, ctx->degree + 1);
    _arb_chebpoly_normalise(res->coeffs);
}
