#include "chebarb/acb_lode.h"

slong
acb_lode_add_condition(arb_lode_t ode, const acb_expr_t value)
{
    arb_lode_add_condition(ode, value->re);
    return arb_lode_add_condition(ode, value->im) / 2;
}
