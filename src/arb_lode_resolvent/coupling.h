/* The linear system that ties the pieces together, in ball arithmetic and in time linear in their
   number; see doc/proofs/resolvent.rst, "coupling". For vectors c_0, ..., c_(count-1) of length p:

       lo[k] c_k + hi[k] c_(k+1) = jump_k   for k < count - 1,      sum_k rows[k] c_k = value.

   The c_k are eliminated in the order of a binary tree, so that radii pass through only log2(count)
   products. Chaining the pieces one by one would inflate them exponentially. */

#ifndef CHEBARB_RESOLVENT_COUPLING_H
#define CHEBARB_RESOLVENT_COUPLING_H

#include "base/compat.h"

typedef struct
{
    slong p, count, prec;
    arb_mat_struct *lo, *hi, *rows; /* for the caller to fill; factoring overwrites them */
    arb_mat_struct * given; /* with pivoting: lo, hi and rows as they were filled, piece by piece */
    int crude; /* for the caller to set: some columns are far less accurate than prec */
    struct elimination * steps;
    slong num_steps;
    slong accuracy; /* the bits to which the least accurate of the new links is known */
    slong last;     /* the vector that remains */
    arb_mat_t inverse;
} coupling_struct;

typedef coupling_struct coupling_t[1];

#define COUPLING_NO_START WORD(-1)

void resolvent_coupling_init(coupling_t sys, slong p, slong count);
void resolvent_coupling_clear(coupling_t sys);

/* Returns 1 if it proves that every system in the balls has one solution. If only rows[start] is
   nonzero, giving that start makes the radii relative to the solution's growth. */
int resolvent_coupling_factor(coupling_t sys, slong start, slong prec);

/* Encloses the c_k, one after another. rhs holds the jumps, then the value. */
void resolvent_coupling_solve(arb_ptr c, const coupling_t sys, arb_srcptr rhs);

/* The same, with each radius in rhs carried by its own response, so that none is inflated. The time
   is quadratic in the count. */
void resolvent_coupling_solve_sharp(arb_ptr c, const coupling_t sys, arb_srcptr rhs);

#endif
