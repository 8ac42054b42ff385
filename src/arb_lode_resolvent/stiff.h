/* A piece whose fast modes are bounded and not resolved; see doc/proofs/stiff.rst. The change of
   variables Y = phi u nearly turns its equations into u' = D u, for a block-diagonal D. */

#ifndef CHEBARB_RESOLVENT_STIFF_H
#define CHEBARB_RESOLVENT_STIFF_H

#include "arb_lode_resolvent/piece.h"

typedef struct block
{
    slong first, size;
    /* The end from which the block's solutions decay: -1 or 1, or 0 for the one slow block. */
    int side;
    /* The block's own equations: double_L is I, and double_A its part of D. The slow block's have
       proved gains, like any plain piece. */
    piece_struct * own;

    /* The rest is for fast blocks. Proved: at the distance d from that end, component i of each of
       the block's homogeneous solutions is at most peak[i] e^(-rate d) + floor[i]. The p values
       come first, then the p slopes. */
    mag_t rate;
    mag_ptr peak, floor;
    arb_ptr near; /* those solutions at that end, one after another */

    /* Guesses: the inverse of the block's D, and the rates at that end and at the most. */
    chebd_struct * inverse;
    double near_rate, top_rate;
} block_struct;

typedef struct stiff
{
    slong count;
    block_struct * blocks; /* the slow block, if there is one, comes first */
    chebd_struct * psi;    /* a guess at the inverse of L phi */
    slong accuracy;        /* about the bits to which the fast solutions are known */

    /* What the latest solve has shown, for deciding where to cut. */
    arb_ptr weights; /* of the basis in the solution */
    int strained;    /* a smooth solution was hard to find */
    int failed;      /* or was not found */
} stiff_struct;

/* stiff.c */

/* Gives the piece room for its blocks, which are then added in order. */
void resolvent_stiff_init(piece_t piece);
block_struct * resolvent_stiff_append(piece_t piece, slong size, int side);
/* Makes the piece plain again, if it is not. */
void resolvent_stiff_clear(piece_t piece);
/* The slow block's size, which may be 0. The fast columns follow. */
slong resolvent_stiff_slow_size(const piece_t piece);

/* Encloses component i of a fast homogeneous solution, counting the slopes from p on: at t, and
   integrated against a weight. */
void resolvent_fast_evaluate(arb_t res, const curve_t y, slong p, slong i, const arb_t t);
void resolvent_fast_integral(arb_t res, const curve_t y, slong i, const chebfix_t weight);

/* dichotomy.c: sets the piece's gains and its fast basis curves, from any phi_slope, constant
   coefficients of phi, psi and D. The slow block's gains must be proved. Returns 0 if it cannot. */
int resolvent_prove_dichotomy(piece_t piece, const chebarb_job_struct * job);

#endif
