/* The sizes of a polynomial's midpoints, from which follows the degree that a part of it needs.
   The part is the range of x = mid + half t, within [-1, 1]. */

#ifndef CHEBARB_CHEBPOLY_PROFILE_H
#define CHEBARB_CHEBPOLY_PROFILE_H

#include "base/compat.h"
#include "chebarb/arb_chebpoly.h"

#define CHEBARB_PROFILE_BLOCKS 32

typedef struct
{
    slong length, block_len, blocks;
    mag_t tol;                               /* 2^(-prec - 1) times the l1 norm */
    mag_struct sums[CHEBARB_PROFILE_BLOCKS]; /* of the sizes in each block */
    double logs[CHEBARB_PROFILE_BLOCKS];     /* estimate log(sum / tol) */
} chebarb_profile_struct;

typedef chebarb_profile_struct chebarb_profile_t[1];

/* f is not zero. */
void chebarb_profile_init(chebarb_profile_t p, const arb_chebpoly_t f, slong prec);
void chebarb_profile_clear(chebarb_profile_t p);

/* Bounds the l1 error of interpolating the part at n + 1 nodes, by the ellipse rho. */
void chebarb_profile_error(mag_t res, const chebarb_profile_t p, const arb_t mid, const arb_t half,
                           double rho, slong n);
/* Returns a power of two n for which that error, which it bounds, is at most tol. */
slong chebarb_profile_degree(mag_t err, const chebarb_profile_t p, const arb_t mid,
                             const arb_t half);

#endif
