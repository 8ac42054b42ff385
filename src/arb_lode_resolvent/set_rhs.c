#include "arb_lode_resolvent/resolvent.h"
#include "chebarb/arb_lode_resolvent.h"

/* Removes an equation's right-hand side, and forgets what depends on it. */
static chebarb_status
remove_rhs(resolvent_t state, chebarb_reason_t why, slong equation)
{
    if (equation < 0 || equation >= state->sys->ode->unknowns)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no equation %ld", (long) equation);
    arb_lode_remove_rhs(state->sys->ode, equation);
    for (slong k = 0; k < state->count; k++)
        state->pieces[k]->data_prec = 0;
    state->bits = state->sys->parts_prec = 0;
    return CHEBARB_SUCCESS;
}

chebarb_status
arb_lode_resolvent_set_rhs(arb_lode_resolvent_t op, chebarb_reason_t why, slong equation,
                           const arb_expr_t rhs)
{
    const chebarb_status status = remove_rhs(op->state, why, equation);

    if (status == CHEBARB_SUCCESS)
        arb_lode_add_rhs(op->state->sys->ode, equation, rhs);
    return status;
}

chebarb_status
arb_lode_resolvent_set_rhs_chebfun(arb_lode_resolvent_t op, chebarb_reason_t why, slong equation,
                                   const arb_chebfun_t rhs)
{
    const chebarb_status status = remove_rhs(op->state, why, equation);

    if (status == CHEBARB_SUCCESS)
        arb_lode_add_rhs_chebfun(op->state->sys->ode, equation, rhs);
    return status;
}
