#include "acb_expr/internal.h"

/* f / g = f u / (g u), where u is 1, -i or the conjugate of g, so that g u is real. */
void
acb_expr_div(acb_expr_t res, const acb_expr_t f, const acb_expr_t g)
{
    arb_expr_t divisor = {{NULL}};
    acb_expr_t unit;

    acb_expr_init(unit);
    if (acb_expr_is_real(g) || arb_expr_is_zero(g->re))
    {
        acb_expr_set_si_si(unit, acb_expr_is_real(g), -!acb_expr_is_real(g));
        arb_expr_add(divisor, g->re, g->im);
    }
    else
    {
        acb_expr_formulas(unit, "a^2 + x^2", "-x", g);
        arb_expr_swap(divisor, unit->re);
        arb_expr_set(unit->re, g->re);
    }
    acb_expr_mul(res, f, unit);
    if (!arb_expr_is_zero(res->re) || acb_expr_is_real(res))
        arb_expr_div(res->re, res->re, divisor);
    if (!acb_expr_is_real(res))
        arb_expr_div(res->im, res->im, divisor);
    arb_expr_clear(divisor);
    acb_expr_clear(unit);
}
