#include "arb_lode/internal.h"

void
arb_lode_add_point_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                         const arb_expr_t weight, const arb_expr_t point)
{
    const arb_lode_probe_struct probe = {condition, unknown, derivative, 0, {*weight}, {*point}};

    arb_lode_append_probe(ode, &probe);
}
