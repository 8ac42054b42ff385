#include "arb_lode/internal.h"

slong
arb_lode_order(const arb_lode_t ode, slong unknown)
{
    slong order = 0;

    for (slong i = 0; i < ode->num_terms; i++)
        if (ode->terms[i].unknown == unknown)
            order = FLINT_MAX(order, ode->terms[i].derivative);
    return order;
}

slong
arb_lode_total_order(const arb_lode_t ode)
{
    slong total = 0;

    for (slong j = 0; j < ode->unknowns; j++)
        total += arb_lode_order(ode, j);
    return total;
}

void
arb_lode_set_interval(arb_lode_t ode, const arb_expr_t a, const arb_expr_t b)
{
    arb_expr_t end; /* b may be ode->a */

    arb_expr_init(end);
    arb_expr_set(end, b);
    arb_expr_set(ode->a, a);
    arb_expr_swap(ode->b, end);
    arb_expr_clear(end);
}

void
arb_lode_set_interval_si(arb_lode_t ode, slong a, slong b)
{
    arb_expr_set_si(ode->a, a);
    arb_expr_set_si(ode->b, b);
}

void
arb_lode_set_interval_fmpq(arb_lode_t ode, const fmpq_t a, const fmpq_t b)
{
    arb_expr_set_fmpq(ode->a, a);
    arb_expr_set_fmpq(ode->b, b);
}
