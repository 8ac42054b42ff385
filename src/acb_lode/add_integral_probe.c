#include "acb_lode/block.h"

void
acb_lode_add_integral_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                            const acb_expr_t weight)
{
    arb_expr_t entry;

    arb_expr_init(entry);
    for (int k = 0; k < BLOCK_ENTRIES; k++)
        if (block_entry(entry, weight, k))
            arb_lode_add_integral_probe(ode, 2 * condition + k / 2, 2 * unknown + k % 2, derivative,
                                        entry);
    arb_expr_clear(entry);
}
