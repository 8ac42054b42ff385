/* Guesses about one piece. The proofs hold whatever these return. */

#ifndef CHEBARB_RESOLVENT_GUESS_H
#define CHEBARB_RESOLVENT_GUESS_H

#include "arb_lode_resolvent/piece.h"
#include "base/spoil.h"

/* balance.c: the 2 p shifts for resolvent_rescale that make the entries of like size. */
void resolvent_guess_scales(slong * shift, const piece_t piece);

/* units.c: the scales that the first piece starts with. */
void resolvent_guess_units(slong * scale, const system_t sys);

/* estimate.c */

/* Whether double_L stays well away from singular. */
int resolvent_lead_is_steady(const piece_t piece);
/* Estimates the logarithm of |phi| |phi^-1|, and the degree that phi needs. */
void resolvent_estimate(double * growth, double * degree, const piece_t piece);
/* In an initial value problem only modes that decay away from the start can be left unresolved.
   Sets the side that they have, or 0 for any; returns 0 if the piece may hold the start inside. */
int resolvent_guess_side(int * side, const piece_t piece, const system_t sys);

/* fundamental.c */

/* Near f(t); and res += c f, with no account of the error. */
double resolvent_value_at(const chebd_t f, double t);
void resolvent_axpy(chebd_t res, const chebd_t f, double c);
/* Near f'. No aliasing. */
void resolvent_derivative(chebd_t res, const chebd_t f);
/* Sets phi_slope and phi's constant coefficients, so that phi is near I at t; returns 0 if they
   need more than max_len coefficients. */
int resolvent_guess_fundamental(piece_t piece, double t, slong likely_len, slong max_len,
                                const chebarb_job_struct * job);
/* Sets psi near the inverse of the matrix m. */
void resolvent_guess_inverse(chebd_struct * psi, const chebd_struct * m, slong p, chebd_ctx_t ctx);

/* plain.c: solves on a plain piece in double precision. A solution is p polynomials for Y', and p
   constant coefficients for Y. */

/* Near the inverse of phi(t); the piece keeps it until it is asked for another t. */
const double * resolvent_invert_phi(piece_t piece, double t);
/* The solution with right-hand side r, which it destroys, that is `start` at t. The residual is
   about tol, or as small as rounding allows. */
void resolvent_plain_solve(chebd_struct * slope, double * constant, piece_t piece, chebd_struct * r,
                           double t, const double * start, double tol);
/* The state at the centre from which basis curve j starts. */
void resolvent_guess_basis_start(arb_ptr res, const piece_t piece, slong j);

/* refine.c: seeks the solution with right-hand side g, or NULL, that is `start` at the point t. */

typedef struct solver solver_struct;

/* The solver aims at a residual of 2^-bits times the size of those data, which it does not copy. */
solver_struct * resolvent_solver_new(piece_t piece, const chebfix_struct * g, const arb_t t,
                                     arb_srcptr start, slong bits, const chebarb_job_t job);
void resolvent_solver_free(solver_struct * solver);
/* The exponent at which to round residuals. */
slong resolvent_solver_grid(const solver_struct * solver);
chebarb_status resolvent_guess_solution(curve_t y, solver_struct * solver);
/* Whether y, whose residual is r, needs and can get a correction; and that correction. */
int resolvent_wants_correction(solver_struct * solver, const curve_t y, const chebfix_struct * r);
chebarb_status resolvent_guess_correction(curve_t y, solver_struct * solver,
                                          const chebfix_struct * r);

#endif
