#include "arb_lode_resolvent/resolvent.h"
#include "chebarb/arb_lode_resolvent.h"

void
arb_lode_resolvent_init(arb_lode_resolvent_t op, const arb_lode_t ode)
{
    op->state = flint_malloc(sizeof *op->state);
    resolvent_init(op->state, ode);
}

void
arb_lode_resolvent_clear(arb_lode_resolvent_t op)
{
    resolvent_clear(op->state);
    flint_free(op->state);
}
