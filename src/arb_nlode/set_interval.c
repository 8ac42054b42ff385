#include "chebarb/arb_nlode.h"

void
arb_nlode_set_interval(arb_nlode_t ode, const arb_expr_t a, const arb_expr_t b)
{
    arb_expr_t end;

    arb_expr_init(end);
    arb_expr_set(end, b);
    arb_expr_set(ode->a, a);
    arb_expr_swap(ode->b, end);
    arb_expr_clear(end);
}

void
arb_nlode_set_interval_si(arb_nlode_t ode, slong a, slong b)
{
    arb_expr_set_si(ode->a, a);
    arb_expr_set_si(ode->b, b);
}
