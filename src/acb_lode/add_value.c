#include "chebarb/acb_lode.h"

slong
acb_lode_add_value(arb_lode_t ode, slong unknown, slong derivative, const arb_expr_t point,
                   const acb_expr_t value)
{
    arb_lode_add_value(ode, 2 * unknown, derivative, point, value->re);
    return arb_lode_add_value(ode, 2 * unknown + 1, derivative, point, value->im) / 2;
}
