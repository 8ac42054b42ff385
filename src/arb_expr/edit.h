/* Copies of an expression in which some arguments are replaced. */

#ifndef CHEBARB_EXPR_EDIT_H
#define CHEBARB_EXPR_EDIT_H

#include "arb_expr/node.h"

/* May change arg, which is argument j of the step as edited so far. */
typedef void (*expr_edit_func)(arb_expr_t arg, const expr_step * step, int j, void * param);

/* Offers each argument that is not constant to `edit`, innermost first; list is f's. */
void arb_expr_edit(arb_expr_t res, const arb_expr_t f, const expr_listing * list,
                   expr_edit_func edit, void * param);

/* Whether this is a sum or difference with the variable on both sides, which ball arithmetic
   overestimates. */
static inline int
expr_is_coupled_sum(const expr_node * node)
{
    return (node->op == EXPR_ADD || node->op == EXPR_SUB) && !arb_expr_is_constant(node->args) &&
           !arb_expr_is_constant(node->args + 1);
}

#endif
