/* The system on one piece of the interval, mapped to t in [-1, 1] and scaled, and its solutions
   there; see doc/proofs/resolvent.rst. */

#ifndef CHEBARB_RESOLVENT_PIECE_H
#define CHEBARB_RESOLVENT_PIECE_H

#include "arb_lode_resolvent/band.h"
#include "arb_lode_resolvent/system.h"
#include "chebfix/chebfix.h"

/* A vector function of t. Once proved, `value` holds an exact solution and `slope` its derivative.
   While it is a guess, `value` gives only the constant coefficients of slope's primitive. */
typedef struct
{
    chebfix_struct *value, *slope;
} curve_struct;

typedef curve_struct curve_t[1];

typedef struct
{
    fmpq_t lo, hi; /* shares of the interval */
    slong p;

    /* The equations L Y' = A Y + g, at precision prec. The state is 2^scale[j] Y_j, and row i has
       been multiplied by multiple[i] 2^row_scale[i]. */
    slong prec, data_prec; /* data: g and the weights; 0 until loaded */
    arb_t half_width;
    slong *scale, *row_scale;
    fmpz * multiple;
    chebfix_struct *L, *A, *g;
    chebfix_struct * weights; /* of the integral probes, by probe */
    slong num_weights;

    /* Guesses: the equations in double, and a fundamental matrix that is near I at t = 0. */
    chebd_struct *double_L, *double_A, *phi, *phi_slope;
    band_t band;

    /* Proved: a curve with residual r is within value_gain |r| of a solution, and its slope within
       slope_gain |r| of that solution's. */
    mag_ptr value_gain, slope_gain;
    slong condition;   /* about log2 |phi| |phi^-1| */
    slong contraction; /* about -log2 of the Lipschitz constant in that proof */

    curve_struct * basis; /* p homogeneous solutions */
    curve_t solution;
} piece_struct;

typedef piece_struct piece_t[1];

/* The bits of memory that a solution may take. */
#define SOLUTION_SIZE_LIMIT 0x1p33

/* piece.c */

/* Takes its first scale from `parent`, which may be NULL. */
piece_struct * resolvent_piece_new(const system_t sys, const fmpq_t lo, const fmpq_t hi,
                                   const piece_struct * parent);
void resolvent_piece_free(piece_struct * piece);
void resolvent_curve_init(curve_t y, slong p);
void resolvent_curve_clear(curve_t y, slong p);
/* res += c y. */
void resolvent_curve_addmul(curve_t res, const curve_t y, const chebfix_t c, slong p, slong grid);

/* load.c: each fails when the piece is too long for its functions to be modelled. */

/* Loads L and A, times the scales and row scales that the piece has. */
chebarb_status resolvent_load_operator(piece_t piece, const system_t sys, slong prec,
                                       chebarb_reason_t why);
chebarb_status resolvent_load_data(piece_t piece, const system_t sys, slong prec,
                                   chebarb_reason_t why);

/* balance.c, estimate.c and fundamental.c: guesses. */

/* Changes the scales, and L and A with them, so that the entries are of like size. */
void resolvent_balance(piece_t piece);
/* Whether double_L stays well away from singular. */
int resolvent_lead_is_steady(const piece_t piece);
/* Estimates the logarithm of |phi| |phi^-1|, and the degree that phi needs. */
void resolvent_estimate(double * growth, double * degree, const piece_t piece);
/* Near f(t); and res += c f, with no account of the error. */
double resolvent_value_at(const chebd_t f, double t);
void resolvent_axpy(chebd_t res, const chebd_t f, double c);
/* Sets phi and phi_slope; returns 0 if they need more than max_len coefficients. */
int resolvent_guess_fundamental(piece_t piece, slong likely_len, slong max_len);
/* Sets psi near the inverse of the matrix m. */
void resolvent_guess_inverse(chebd_struct * psi, const chebd_struct * m, slong p, chebd_ctx_t ctx);

/* local.c: proofs. */

/* Sets the gains from phi; returns 0 if it cannot. Sup norms are within the ratio, or for 0 are
   bounded by l1 norms. */
int resolvent_prove_gains(piece_t piece, double ratio);
/* Sets y's values from its slopes, and r = g + A Y - L Y'; g may be NULL. */
void resolvent_residual(chebfix_struct * r, curve_t y, const piece_t piece,
                        const chebfix_struct * g, slong grid, int sharp);
/* Widens y, whose residual is r, to hold a solution. */
void resolvent_enclose(curve_t y, const piece_t piece, const chebfix_struct * r);

/* refine.c */

/* A proved solution, with right-hand side g or NULL, that is near `start` at the point t. Its
   residual is about 2^-bits times the size of those data. */
chebarb_status resolvent_solve_piece(curve_t y, piece_t piece, const system_t sys,
                                     const chebfix_struct * g, const arb_t t, arb_srcptr start,
                                     slong bits, const chebarb_job_t job);

#endif
