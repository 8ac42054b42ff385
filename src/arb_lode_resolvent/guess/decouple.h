/* Guesses about a stiff piece. The proofs hold whatever these return. */

#ifndef CHEBARB_RESOLVENT_DECOUPLE_H
#define CHEBARB_RESOLVENT_DECOUPLE_H

#include "arb_lode_resolvent/guess/spectrum.h"
#include "arb_lode_resolvent/stiff.h"

/* The largest real parts, in size, of the eigenvalues at a piece's centre. */
typedef struct
{
    double fastest, fastest_slow;
} rates_struct;

/* decouple.c: gives the piece its blocks, D, psi, phi_slope and phi. If `only` is not 0, each fast
   block has that side. Returns 0 if it fails, if no mode is fast, or if a slow one's rate passes
   most_slow; the piece may have blocks even so. */
int resolvent_guess_dichotomy(rates_struct * rates, piece_t piece, int only, double most_slow);

/* smooth.c: solves in double precision. */

/* Sets Y' and the constant coefficients of Y, for L Y' = A Y + r. The slow part of u(t) is that of
   `start`. The fast part is smooth. The error in Y_i is about tol accuracy[i]. */
void resolvent_smooth_solve(chebd_struct * slope, double * constant, piece_t piece,
                            const chebd_struct * r, double t, const double * start, double tol,
                            const double * accuracy, chebd_ctx_t ctx);

#endif
