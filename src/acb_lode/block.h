/* Multiplication by a + i b acts on the parts as the matrix [a, -b; b, a]. */

#ifndef CHEBARB_ACB_LODE_BLOCK_H
#define CHEBARB_ACB_LODE_BLOCK_H

#include "chebarb/acb_lode.h"

#define BLOCK_ENTRIES 4

/* Sets res to the entry in row k / 2 and column k % 2, and returns 0 if that is visibly 0. */
static inline int
block_entry(arb_expr_t res, const acb_expr_t c, int k)
{
    (k == 1 ? arb_expr_neg : arb_expr_set)(res, k / 2 == k % 2 ? c->re : c->im);
    return !arb_expr_is_zero(res);
}

#endif
