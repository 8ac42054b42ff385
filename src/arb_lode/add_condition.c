#include "arb_lode/internal.h"

slong
arb_lode_add_condition(arb_lode_t ode, const arb_expr_t value)
{
    const arb_expr_struct copy = arb_lode_shared(value);

    ode->values = arb_lode_grown(ode->values, ode->num_conditions, sizeof copy);
    ode->values[ode->num_conditions] = copy;
    return ode->num_conditions++;
}
