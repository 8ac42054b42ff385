/* A piece's matrices by their values at Chebyshev nodes. For guesses only. */

#ifndef CHEBARB_RESOLVENT_NODES_H
#define CHEBARB_RESOLVENT_NODES_H

#include "arb_lode_resolvent/piece.h"

typedef struct
{
    piece_struct * piece;
    slong p, n; /* there are n + 1 nodes */
    /* Matrices at the nodes, one after another. */
    double *M, *lead_inverse, *phi, *inverse, *B;
    double * terms; /* one matrix: |phi^-1| |M| |phi|, the sizes of the terms of B */
    double *x, *y;  /* scratch: two matrices, and then a row of n + 1 values */
    chebd_ctx_t ctx;
} nodes_struct;

/* Sets M = L^-1 A and lead_inverse; returns 0 if L looks singular. Clear it in any case. */
int resolvent_nodes_init(nodes_struct * nodes, piece_t piece);
void resolvent_nodes_clear(nodes_struct * nodes);

/* Sets one entry's values, given its place in the first matrix. */
void resolvent_nodes_sample(double * res, nodes_struct * nodes, const chebd_t f);
/* The polynomial through one entry's values, less the coefficients that are noise against them or
   against `size`. */
void resolvent_nodes_interpolate(chebd_t res, nodes_struct * nodes, const double * entry,
                                 double size);

#endif
