/* The cores on one piece of the interval, or those of the conditions: linearised at a centre, with
   a bound on what that leaves out on a tube around it; see doc/proofs/nonlinear.rst. */

#ifndef CHEBARB_NLODE_CELL_H
#define CHEBARB_NLODE_CELL_H

#include "arb_nlode/system.h"

/* The precision of ranges and slopes, which only enter bounds. */
#define NLODE_BOUND_PREC WORD(64)

typedef struct
{
    const nlode_relations * relations;
    fmpq_t lo, hi; /* shares of the interval; unused for the conditions */

    /* By input, for the active ones: exact polynomials, the tube's radii, the distances from
       the centre to the Newton step's result, and from there to the image of the tube. */
    arb_chebmodel_struct * centre;
    mag_ptr radius, step, reach;

    /* By partial derivative: an exact polynomial A, and its distance from that at the centre. */
    arb_chebmodel_struct * slopes;
    mag_ptr slope_errors;

    /* By core f: A centre - f(centre), within rest_errors beyond its own remainder; and a bound on
       all that the linear problem leaves out. */
    arb_chebmodel_struct * rests;
    mag_ptr rest_errors, defects;

    arb_ptr ranges; /* by step: its values at the centre */
} nlode_cell;

typedef enum
{
    CELL_SHARP,
    CELL_ROUGH,    /* the bounds hold, but a shorter piece would sharpen them */
    CELL_UNDEFINED /* a core or a derivative of it may be undefined; nothing holds */
} nlode_cell_outcome;

/* cell.c */

void nlode_cell_init(nlode_cell * cell, const nlode_relations * relations);
void nlode_cell_clear(nlode_cell * cell);
/* Drops the model's radii and remainders, and a tail under 2^-bits of its size. */
void nlode_make_exact(arb_chebmodel_t f, slong bits);
/* From the cell's centre and shares, sets its slopes, rests, their errors and its ranges. */
nlode_cell_outcome nlode_cell_linearise(nlode_cell * cell, const nlode_system * sys, slong prec);

/* compose.c: f(u), where range holds the values of u and of its polynomial. Returns 0, leaving res
   in any state, unless about max_len coefficients give prec bits of f's size there. */
int nlode_compose(arb_chebmodel_t res, const arb_expr_t f, const arb_chebmodel_t u,
                  const arb_t range, slong max_len, slong prec);

/* deviation.c */

/* Bounds |f'| on x; infinite unless f is smooth there. */
void nlode_slope_bound(mag_t res, const arb_expr_t f, const arb_t x);
/* By core: bounds (A - f'(w)) radius, for every w within 2^widening radii of the centre. It is
   infinite unless the core is Lipschitz there. */
void nlode_cell_variation(mag_ptr res, const nlode_cell * cell, slong widening);

#endif
