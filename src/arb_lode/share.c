/* Between points of the interval and their shares of it. */

#include "arb_lode/internal.h"

void
arb_lode_length(arb_t res, const arb_lode_t ode, slong prec)
{
    arb_expr_t length;

    arb_expr_init(length);
    arb_expr_sub(length, ode->b, ode->a);
    arb_expr_get_arb(res, length, prec);
    arb_expr_clear(length);
}

void
arb_lode_share_of(arb_t res, const arb_lode_t ode, const arb_expr_t point, slong prec)
{
    arb_expr_t share, length;

    if (arb_expr_equal(point, ode->a) || arb_expr_equal(point, ode->b))
    {
        arb_set_si(res, !arb_expr_equal(point, ode->a));
        return;
    }
    arb_expr_init(share);
    arb_expr_init(length);
    arb_expr_sub(share, point, ode->a);
    arb_expr_sub(length, ode->b, ode->a);
    arb_expr_div(share, share, length);
    arb_expr_get_arb(res, share, prec);
    arb_expr_clear(share);
    arb_expr_clear(length);
}

slong
arb_lode_end_prec(const arb_lode_t ode, slong prec)
{
    arb_t length, a;

    arb_init(length);
    arb_init(a);
    arb_lode_length(length, ode, 32);
    arb_expr_get_arb(a, ode->a, 32);
    arb_div(a, a, length, 32);
    const slong offset = arf_abs_bound_lt_2exp_si(arb_midref(a));
    arb_clear(length);
    arb_clear(a);
    return prec + FLINT_MAX(0, FLINT_MIN(offset, ARB_EXPR_DECISION_PREC));
}

slong
arb_lode_depth(const fmpq_t lo, const fmpq_t hi)
{
    fmpq_t width;

    fmpq_init(width);
    fmpq_sub(width, hi, lo);
    const slong depth = (slong) (fmpz_bits(fmpq_denref(width)) - fmpz_bits(fmpq_numref(width)));
    fmpq_clear(width);
    return depth;
}
