#include "chebarb/acb_lode.h"

void
acb_lode_add_rhs(arb_lode_t ode, slong equation, const acb_expr_t rhs)
{
    arb_lode_add_rhs(ode, 2 * equation, rhs->re);
    arb_lode_add_rhs(ode, 2 * equation + 1, rhs->im);
}
