/* One Newton step, and the proof that a solution lies near its result; see
   doc/proofs/nonlinear.rst. A jet is a result that lists the equations' inputs, in `fine`;
   one that is not needed may have no pieces. */

#ifndef CHEBARB_NLODE_TUBE_H
#define CHEBARB_NLODE_TUBE_H

#include "arb_lode_solve/internal.h"
#include "arb_nlode/cell.h"

typedef struct
{
    const nlode_system * sys;
    nlode_cell * cells; /* the pieces in order, then the conditions */
    slong count, prec;
    arb_t a, b;
} nlode_tube;

/* linearise.c */

void nlode_jet_init(chebarb_result_t jet, const nlode_system * sys);
/* Solves for the jet's needed functions: as arb_lode_solver_enclose, with a tolerance for each
   function of the jet, or if that is NULL, as arb_lode_solver_respond to the tube's defects. */
chebarb_status nlode_tube_solve(chebarb_result_t jet, const nlode_tube * tube,
                                arb_lode_solver * solver, const chebarb_request_struct * request,
                                const chebarb_job_t job);
void nlode_tube_init(nlode_tube * tube, const nlode_system * sys, slong prec);
void nlode_tube_clear(nlode_tube * tube);
/* Fills a new tube with cells, whose centres are near the jet. */
chebarb_status nlode_tube_linearise(nlode_tube * tube, const chebarb_result_t jet,
                                    const chebarb_job_t job);
/* Sets res to the linear problem of the Newton step. */
void nlode_tube_problem(arb_lode_t res, const nlode_tube * tube);

/* contract.c */

/* Bounds the distance of a jet's function or value, on a cell, from an active input's centre, or
   from 0. */
void nlode_tube_distance(mag_t res, const nlode_tube * tube, const nlode_cell * cell, slong input,
                         const chebarb_result_t jet, int from_centre);

typedef enum
{
    TUBE_CONTRACTS,
    TUBE_TOO_WIDE,
    TUBE_NOT_LIPSCHITZ
} nlode_tube_outcome;

/* Given the cells' radii and steps, and the step's operator, sets the cells' defects and reaches.
   If the tube contracts, it holds one solution, which is the step's result plus one in `error`. */
chebarb_status nlode_tube_contract(nlode_tube_outcome * outcome, chebarb_result_t error,
                                   nlode_tube * tube, arb_lode_solver * solver,
                                   const chebarb_job_t job);
/* Whether the Newton map still contracts on a tube that contracts, if it is 2^widening times as
   wide. It then has no second solution. */
int nlode_tube_isolates(const nlode_tube * tube, slong widening);
/* The least distance from the solution to the edge of that wider tube. */
void nlode_tube_clearance(mag_t res, const nlode_tube * tube, slong widening);
/* Whether, wherever two cells meet, the solution in one lies in the other's wider tube. */
int nlode_tube_is_connected(const nlode_tube * tube, slong widening);
/* Whether the jet lies in that wider tube. */
int nlode_tube_holds(const nlode_tube * tube, slong widening, const chebarb_result_t jet);

#endif
