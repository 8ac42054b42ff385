#include "acb_lode/block.h"

void
acb_lode_add_point_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                         const acb_expr_t weight, const arb_expr_t point)
{
    arb_expr_t entry;

    arb_expr_init(entry);
    for (int k = 0; k < BLOCK_ENTRIES; k++)
        if (block_entry(entry, weight, k))
            arb_lode_add_point_probe(ode, 2 * condition + k / 2, 2 * unknown + k % 2, derivative,
                                     entry, point);
    arb_expr_clear(entry);
}
