#include "arb_expr/internal.h"

int
arb_expr_depends_on(const arb_expr_t f, slong i)
{
    const expr_node * root = arb_expr_root(f);
    expr_listing list;
    int found = 0;

    if (i == 0)
        return root->has_first_variable;
    if (i < 0 || i >= root->last_variable)
        return i == root->last_variable;
    arb_expr_listing_init(&list, f);
    for (slong k = 0; k < list.length; k++)
        found |= list.steps[k].node->last_variable == i;
    arb_expr_listing_clear(&list);
    return found;
}
