#include "arb_lode/internal.h"

void
arb_lode_add_integral_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                            const arb_expr_t weight)
{
    arb_lode_probe_struct probe = {condition, unknown, derivative, 1, {*weight}, {{NULL}}};

    arb_lode_append_probe(ode, &probe);
}
