#include "arb_lode_resolvent/resolvent.h"
#include "chebarb/arb_lode_resolvent.h"

chebarb_status
arb_lode_resolvent_set_value(arb_lode_resolvent_t op, chebarb_reason_t why, slong condition,
                             const arb_expr_t value)
{
    arb_lode_struct * ode = op->state->sys->ode;

    if (condition < 0 || condition >= ode->num_conditions)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no condition %ld",
                            (long) condition);
    arb_expr_set(ode->values + condition, value);
    op->state->bits = 0;
    return CHEBARB_SUCCESS;
}
