/* The front of an initial value problem's solution, and the pieces behind it. For guesses only. */

#ifndef CHEBARB_NLODE_MARCHER_H
#define CHEBARB_NLODE_MARCHER_H

#include "arb_nlode/guess/collocation.h"

/* The relative error of a piece in double precision. */
#define DOUBLE_BITS 47

typedef struct
{
    nlode_scheme * s;
    slong bits;        /* of each piece */
    arb_mat_t cosines; /* [i][k]: T_k at node i, in the second pass */
    nlode_mesh mesh;   /* in the order found */
    arb_ptr * vectors; /* by piece, in the second pass */
    nlode_dense lu;
    double *units, *delta, *sizes, *largest;
    /* At the front: the state, the highest derivatives, and a perturbation of the state. */
    arb_ptr state;
    double *slopes, *probe;
    double growth, most_growth; /* of errors, in bits */
    int left_domain;            /* the last piece failed on a residual that is not finite */
} nlode_marcher;

static inline int
marcher_is_precise(const nlode_marcher * z)
{
    return z->bits > DOUBLE_BITS;
}

/* advance.c */

void nlode_marcher_init(nlode_marcher * z, nlode_scheme * s, slong bits);
void nlode_marcher_clear(nlode_marcher * z);
/* Tries a piece from the front. Returns whether it is taken, and sets the factor for the width. */
int nlode_marcher_attempt(nlode_marcher * z, double * factor, double lo, double width);
/* The largest absolute value. */
double nlode_largest(const double * state, slong p);

/* front.c */

/* Sets the front to the start's values at a share. */
void nlode_marcher_set_front(nlode_marcher * z, const nlode_mesh * start, double share);
/* The same at the initial point, corrected to meet the conditions; returns 0 if that fails. */
int nlode_marcher_start(nlode_marcher * z, const nlode_mesh * start, double share);

#endif
