/* The remainders of basic functions; see doc/proofs/interpolation.rst, "Lagrange remainder" and
   "monotone refinement". */

#include "arb_expr/internal.h"
#include "arb_interpmodel/interpmodel.h"

/* Whether g is a logarithm, a power or an exponential, whose derivatives all keep their signs. */
static int
has_signed_derivatives(const interpmodel_basic * basic)
{
    const expr_node * node = arb_expr_root(basic->g);
    const int one_side = arf_sgn(basic->domain->lo) >= 0 || arf_sgn(basic->domain->hi) <= 0;

    if (node->op == EXPR_DIV)
        return one_side && arb_expr_is_constant(node->args) &&
               arb_expr_root(node->args + 1)->op == EXPR_VARIABLE;
    if (node->count == 0 || arb_expr_root(node->args)->op != EXPR_VARIABLE)
        return 0;
    if (node->op != EXPR_APPLY)
        return node->op == EXPR_POW && one_side;

    const expr_law law = node->function->law;

    return law == EXPR_EXPONENTIAL ||
           (one_side && (law == EXPR_LOGARITHM || law == EXPR_SQUARE_ROOT));
}

/* Bounds the error by Lagrange's formula; returns whether it is also largest at an end. */
static int
lagrange_remainder(mag_t res, interpmodel_basic * basic, const arb_interpmodel_ctx_t ctx)
{
    const slong n = ctx->degree;
    const int taylor = ctx->basis == ARB_INTERPMODEL_TAYLOR;
    const int monotone =
        interpmodel_basic_survey(res, basic, n + 1, taylor ? n + 1 : n + 2, ctx->prec);
    mag_t scale;

    mag_init(scale);
    arb_get_mag(scale, basic->radius);
    mag_pow_ui(scale, scale, n + 1);
    mag_mul(res, res, scale);
    mag_mul_2exp_si(res, res, taylor ? 0 : -n);
    mag_clear(scale);
    return monotone;
}

static void
error_at(mag_t res, interpmodel_basic * basic, const arb_chebpoly_t p, const arf_t end, slong prec)
{
    arb_t x, value;

    arb_init(x);
    arb_init(value);
    arb_set_arf(x, end);
    interpmodel_basic_value(value, basic, x);
    arb_sub(x, x, basic->centre, prec);
    arb_div(x, x, basic->radius, prec);
    arb_chebpoly_evaluate(x, p, x, prec);
    arb_sub(value, value, x, prec);
    arb_get_mag(res, value);
    arb_clear(x);
    arb_clear(value);
}

void
interpmodel_basic_remainder(mag_t res, interpmodel_basic * basic, const arb_chebpoly_t p,
                            const arb_interpmodel_ctx_t ctx)
{
    mag_t left, right;

    mag_inf(res);
    if (!has_signed_derivatives(basic) && !lagrange_remainder(res, basic, ctx))
        return;
    mag_init(left);
    mag_init(right);
    error_at(left, basic, p, basic->domain->lo, ctx->prec);
    error_at(right, basic, p, basic->domain->hi, ctx->prec);
    mag_max(left, left, right);
    mag_min(res, res, left);
    mag_clear(left);
    mag_clear(right);
}
