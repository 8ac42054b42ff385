/* What the comparisons of two polynomials share. */

#ifndef CHEBARB_CHEBPOLY_COMPARE_H
#define CHEBARB_CHEBPOLY_COMPARE_H

#include "chebarb/arb_chebpoly.h"

/* Whether a relation holds at each index, where missing coefficients are zero. */
static inline int
holds_everywhere(int (*relation)(const arb_t, const arb_t), const arb_chebpoly_t f,
                 const arb_chebpoly_t g)
{
    arb_t zero;
    arb_init(zero);
    int holds = 1;
    for (slong k = 0; holds && k < FLINT_MAX(f->length, g->length); k++)
        holds =
            relation(k < f->length ? f->coeffs + k : zero, k < g->length ? g->coeffs + k : zero);
    arb_clear(zero);
    return holds;
}

#endif
