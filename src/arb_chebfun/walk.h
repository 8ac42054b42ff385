/* Subdivision of a chebfun, from left to right, for as long as a visitor asks for it. */

#ifndef CHEBARB_CHEBFUN_WALK_H
#define CHEBARB_CHEBFUN_WALK_H

#include "arb_chebfun/internal.h"

/* The function between two shares. The model's coefficients are exact. */
typedef struct
{
    fmpq span[2];
    arb_chebmodel_t model;
    mag_t grain; /* an error that no longer matters; positive unless the polynomial is 0 */
    mag_t swing; /* the l1 norm of all but the constant term */
    slong prec;  /* resolves the grain */
} arb_chebfun_cell_struct;

/* Returns nonzero if it is done with the cell, as it must be when the cell is flat. */
typedef int (*arb_chebfun_visit_func)(const arb_chebfun_cell_struct * cell, void * param);

/* The cells with which the visitor is done tile f's span, in order. */
void arb_chebfun_walk(const arb_chebfun_t f, arb_chebfun_visit_func visit, void * param, slong prec,
                      arb_chebfun_watch * watch);
/* The same for f from span[0] to span[1]. */
void arb_chebfun_walk_span(const arb_chebfun_t f, const fmpq * span, arb_chebfun_visit_func visit,
                           void * param, slong prec, arb_chebfun_watch * watch);
/* A lower precision at which it pays to find first the few places that need prec, or 0. */
slong arb_chebfun_scouting_prec(const arb_chebfun_t f, slong prec);
/* Whether the polynomial varies too little, against the remainder, for subdivision to help. */
int arb_chebfun_cell_is_flat(const arb_chebfun_cell_struct * cell);

/* The sign that f's constant term forces on all of [-1, 1], or 0; then |f| >= least there. */
int arb_chebfun_dominant_sign(mag_t least, const arb_chebpoly_t f);
/* Guesses where in [-1, 1] f is nearest to 0, if its derivative, slope, has the given sign. */
void arb_chebfun_guess_root(arb_t res, const arb_chebpoly_t f, const arb_chebpoly_t slope, int sign,
                            slong prec);
/* That guess, made an exact point of [-1, 1] in any case. */
void arb_chebfun_newton(arb_t res, const arb_chebpoly_t f, const arb_chebpoly_t slope, int sign,
                        slong prec);

/* Two bounds that hold for any exact point t of [-1, 1], and are sharp at Newton's. Both take the
   derivative of the cell's polynomial. */

/* Bounds sign times the function from above, if sign times the polynomial is concave. */
void arb_chebfun_tangent_bound(arf_t res, const arb_chebfun_cell_struct * cell,
                               const arb_chebpoly_t slope, int sign, const arb_t t);
/* Sets lo and hi to shares up to which and from which the function is not 0, if |slope| >= least.
   Returns whether they are less than a quarter of the cell apart, but for rounding. */
int arb_chebfun_root_window(fmpq_t lo, fmpq_t hi, const arb_chebfun_cell_struct * cell,
                            const arb_chebpoly_t slope, const mag_t least, const arb_t t);

#endif
