#include "chebarb/acb_lode.h"

void
acb_lode_init(arb_lode_t ode, slong unknowns)
{
    arb_lode_init(ode, 2 * unknowns);
}
