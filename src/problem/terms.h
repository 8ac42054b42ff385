/* The coefficients of a residual that is linear in the unknowns. */

#ifndef CHEBARB_TERMS_H
#define CHEBARB_TERMS_H

#include "problem/system.h"

typedef struct
{
    const chebarb_quantity * quantity; /* a function or a point value; NULL for the known part */
    int is_integral;                   /* of the weight times the quantity */
    slong position;                    /* keeps like terms in their order while they are sorted */
    arb_expr_t weight;
} chebarb_term;

/* Zeros initialise it. */
typedef struct
{
    chebarb_term * items;
    slong length, alloc;
} chebarb_terms;

void chebarb_terms_clear(chebarb_terms * terms);
/* Writes f as a sum of unlike terms, none visibly 0, by kind, unknown and derivative, with the
   known part last. Returns 0 if f is not visibly linear, or once the budget of operations on
   terms has become negative. The terms point into the system's quantities. */
int chebarb_terms_set(chebarb_terms * res, slong * budget, const chebarb_system * s,
                      const arb_expr_t f);

#endif
