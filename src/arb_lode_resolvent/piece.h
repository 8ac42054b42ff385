/* The system on one piece of the interval, mapped to t in [-1, 1] and scaled, and its solutions
   there; see doc/proofs/resolvent.rst. */

#ifndef CHEBARB_RESOLVENT_PIECE_H
#define CHEBARB_RESOLVENT_PIECE_H

#include "arb_lode_resolvent/guess/band.h"
#include "arb_lode_resolvent/system.h"
#include "chebfix/internal.h"

/* A vector function of t. Once proved, `value` holds an exact solution and `slope` its derivative.
   While it is a guess, `value` gives only the constant coefficients of slope's primitive. */
typedef struct
{
    chebfix_struct *value, *slope;
    /* Not NULL for a fast solution on a stiff piece, whose polynomials are 0: that column of the
       block has sharper bounds than the errors. */
    const struct block * block;
    slong column;
} curve_struct;

typedef curve_struct curve_t[1];

typedef struct
{
    fmpq_t lo, hi; /* shares of the interval */
    slong p;
    slong recuts; /* how often layers were cut out of its ancestors */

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
    double *phi_inverse, inverse_at; /* of phi at that t; NULL until needed */
    struct stiff * stiff;            /* NULL on a plain piece; else phi is as stiff.h says */

    /* Proved: a curve with residual r is within value_gain |r| of a solution, and its slope within
       slope_gain |r| of that solution's. */
    mag_ptr value_gain, slope_gain;
    slong condition;   /* about log2 |phi| |phi^-1| */
    slong contraction; /* about -log2 of the Lipschitz constant in that proof */

    curve_struct * basis; /* p homogeneous solutions */
    slong basis_bits;     /* their accuracy; 0 until found */
    curve_t solution;
} piece_struct;

typedef piece_struct piece_t[1];

/* The bits of memory that a solution may take. */
#define SOLUTION_SIZE_LIMIT 0x1p33

/* piece.c */

/* A piece of size p with no place and no equations. */
piece_struct * resolvent_piece_alloc(slong p);
/* Takes its first scale from `parent`, which may be NULL. */
piece_struct * resolvent_piece_new(const system_t sys, const fmpq_t lo, const fmpq_t hi,
                                   const piece_struct * parent);
void resolvent_piece_free(piece_struct * piece);
void resolvent_curve_init(curve_t y, slong p);
void resolvent_curve_clear(curve_t y, slong p);
/* res += c y. */
void resolvent_curve_addmul(curve_t res, const curve_t y, const chebfix_t c, slong p, slong grid);

/* parts.c: the system with the formulas that hold inside the piece. */
const system_struct * resolvent_system_on(const system_t sys, const piece_t piece);

/* load.c: each fails when the piece is too long for its functions to be modelled. */

/* Loads L and A, times the scales and row scales that the piece has. */
chebarb_status resolvent_load_operator(piece_t piece, const system_t sys, slong prec,
                                       chebarb_reason_t why);
chebarb_status resolvent_load_data(piece_t piece, const system_t sys, slong prec,
                                   chebarb_reason_t why);

/* Adds the p shifts to the scales and the next p to the row scales, and changes L and A with them.
   The data and the gains must be found after this. */
void resolvent_rescale(piece_t piece, const slong * shift);

/* local.c: proofs. */

/* The entries' sup norms, within the ratio; for 0 they are bounded by l1 norms. */
void resolvent_entry_norms(mag_ptr res, const chebd_struct * m, slong p, double ratio,
                           chebd_ctx_t ctx);
/* About log2 of the largest row sum. */
slong resolvent_log2_norm(mag_srcptr m, slong p);
/* Bounds |m^-1| at every t from any psi, whose errors it drops; returns 0 unless that proves m
   invertible. */
int resolvent_bound_inverse(mag_ptr res, chebd_struct * psi, const chebd_struct * m, slong p,
                            double ratio, chebd_ctx_t ctx);
/* Makes phi_slope one polynomial matrix, and phi an enclosure of a primitive of it. */
void resolvent_integrate_guess(piece_t piece);
/* Sets the gains from any phi_slope and constant coefficients of phi; returns 0 if it cannot, or if
 * the time of the job, which may be NULL, is up. */
int resolvent_prove_gains(piece_t piece, double ratio, const chebarb_job_struct * job);
/* Sets y's values from its slopes, and r = g + A Y - L Y'; g may be NULL. */
void resolvent_residual(chebfix_struct * r, curve_t y, const piece_t piece,
                        const chebfix_struct * g, slong grid, int sharp);
/* Widens y, whose residual is r, to hold a solution. */
void resolvent_enclose(curve_t y, const piece_t piece, const chebfix_struct * r);

/* solve_piece.c */

/* A proved solution, with right-hand side g or NULL, that is near `start` at the point t. Its
   residual is about 2^-bits times the size of those data. */
chebarb_status resolvent_solve_piece(curve_t y, piece_t piece, const system_t sys,
                                     const chebfix_struct * g, const arb_t t, arb_srcptr start,
                                     slong bits, const chebarb_job_t job);

#endif
