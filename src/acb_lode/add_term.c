#include "acb_lode/block.h"

void
acb_lode_add_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                  const acb_expr_t coefficient)
{
    arb_expr_t entry;

    arb_expr_init(entry);
    for (int k = 0; k < BLOCK_ENTRIES; k++)
        if (block_entry(entry, coefficient, k))
            arb_lode_add_term(ode, 2 * equation + k / 2, 2 * unknown + k % 2, derivative, entry);
    arb_expr_clear(entry);
}
