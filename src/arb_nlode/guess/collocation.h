/* Approximate solutions by collocation in double precision. For guesses only.

   On a piece, mapped to t in [-1, 1], a solution is a vector: n Chebyshev coefficients of each
   unknown's highest derivative, then the state at t = -1. The state lists each unknown's
   derivatives below its order. All derivatives are with respect to x. */

#ifndef CHEBARB_NLODE_COLLOCATION_H
#define CHEBARB_NLODE_COLLOCATION_H

#include "arb_nlode/guess/guess.h"

/* evaluate.c: the whole residuals and their partial derivatives, near a point. */

typedef struct
{
    nlode_program_t program;
    arb_expr_plan_struct * plans; /* by step */
    double (**kernels)(double);   /* by step: the C library's version of its function, or NULL */
    double * values;              /* by step */
    arb_ptr balls;                /* the same, at precision prec */
    slong * data;                 /* the steps that depend on x alone */
    slong num_data, prec;
} nlode_evaluator;

/* Initialises e, whether or not it fails. */
chebarb_status nlode_evaluator_init(nlode_evaluator * e, chebarb_reason_t why,
                                    const nlode_relations * relations, slong prec);
void nlode_evaluator_clear(nlode_evaluator * e);
/* Sets res to the num_data values at x that evaluation needs. */
void nlode_evaluate_data(double * res, nlode_evaluator * e, const arb_t x);
/* Each sets the steps' values or balls; returns 0 unless the residuals are finite. */
int nlode_evaluate(nlode_evaluator * e, const double * data, const double * inputs);
int nlode_evaluate_balls(nlode_evaluator * e, const arb_t x, arb_srcptr inputs);

/* dense.c: Gaussian elimination on the first columns of a matrix, stored by rows. */

typedef struct
{
    slong rows, cols, pivots;
    double *entries, *scales;
    slong * swaps;
} nlode_dense;

void nlode_dense_init(nlode_dense * m, slong rows, slong cols, slong pivots);
void nlode_dense_clear(nlode_dense * m);
/* Scales the rows for unknowns of about these sizes, then eliminates; returns 0 if it cannot. */
int nlode_dense_factor(nlode_dense * m, const double * sizes);
/* Applies the elimination to a right-hand side. */
void nlode_dense_forward(double * b, const nlode_dense * m);
/* Given that right-hand side in x[i] for i < pivots, and the other unknowns after it, solves. */
void nlode_dense_back(double * x, const nlode_dense * m);

/* scheme.c */

typedef struct
{
    const nlode_system * sys;
    const chebarb_job_struct * job;
    slong n, m, p;    /* nodes, unknowns and components of the state */
    slong size;       /* of a piece's vector: n m + p */
    slong max_length; /* of a polynomial */
    double * nodes;
    double * primitives; /* [r][i][k]: the r-fold primitive of T_k from -1, at node i; i = n is 1 */
    nlode_evaluator equations, conditions;
    arb_t a, length;
    double span;      /* the length */
    double viscosity; /* multiplies the highest derivatives of the problem's functions */
    double * scratch;
    chebarb_status status; /* a failure of the job, after which all work stops */
} nlode_scheme;

typedef struct
{
    double lo, width; /* shares of the interval; a negative width runs from right to left */
    double * u;       /* the vector */
    double * data;    /* the equations' data at the nodes */
} nlode_piece;

/* Initialises s, whether or not it fails. The nodes of an initial value problem include t = 1,
   which damps fast modes. */
chebarb_status nlode_scheme_init(nlode_scheme * s, const nlode_system * sys, slong n, slong prec,
                                 const chebarb_job_t job);
void nlode_scheme_clear(nlode_scheme * s);
/* Consults the job; returns 0 once it has failed. */
int nlode_scheme_tick(nlode_scheme * s, const char * stage, slong done, slong total);
/* Node i's angle is pi times this fraction. */
void nlode_scheme_angle(fmpq_t res, const nlode_scheme * s, slong i);

void nlode_piece_init(nlode_piece * piece, nlode_scheme * s, double lo, double width);
void nlode_piece_clear(nlode_piece * piece);
void nlode_piece_point(arb_t res, const nlode_scheme * s, const nlode_piece * piece, const arb_t t);

/* Where the vector holds a derivative of an unknown, below its order. */
static inline slong
nlode_state_index(const nlode_scheme * s, slong unknown, slong derivative)
{
    return s->n * s->m + s->sys->first[unknown] - unknown + derivative;
}

/* Sets res to the Chebyshev coefficients of a derivative, for the vector u; returns their number.
 */
slong nlode_series(double * res, const nlode_scheme * s, const nlode_piece * piece,
                   const double * u, slong unknown, slong derivative);
double nlode_series_value(const double * c, slong len, double t);
/* Adds to row weight times the gradient of a derivative at t, which is node i unless i < 0. */
void nlode_add_gradient(double * row, const nlode_scheme * s, const nlode_piece * piece,
                        slong unknown, slong derivative, slong i, double t, double weight);
/* The state at t = 1. */
void nlode_end_state(double * res, const nlode_scheme * s, const nlode_piece * piece,
                     const double * u);
/* The n m residuals at the nodes, and unless jacobian is NULL their gradients, in rows of that
   stride. Returns 0 unless all is finite. */
int nlode_collocate(double * res, double * jacobian, slong stride, nlode_scheme * s,
                    const nlode_piece * piece, const double * u);
/* The sizes that the vector's entries have if the unknowns are about 1. */
void nlode_piece_units(double * res, const nlode_scheme * s, const nlode_piece * piece);
/* About the largest value of an unknown, for the vector u; and about its error on the piece. */
double nlode_piece_size(const nlode_scheme * s, const nlode_piece * piece, const double * u,
                        slong unknown);
double nlode_piece_tail(const nlode_scheme * s, const nlode_piece * piece, slong unknown);
/* Gives the unknowns that look like rounding errors, or zero, the size of the largest. */
void nlode_floor_sizes(double * sizes, slong count);

/* mesh.c: pieces in order, whose widths are powers of two. */

typedef struct
{
    nlode_piece * pieces;
    slong count;
} nlode_mesh;

void nlode_mesh_clear(nlode_mesh * mesh);
void nlode_mesh_push(nlode_mesh * mesh, const nlode_piece * piece);
void nlode_mesh_set(nlode_mesh * res, const nlode_mesh * mesh, nlode_scheme * s);
/* The piece that holds a share, and the share's place on it. */
slong nlode_mesh_locate(double * t, const nlode_mesh * mesh, double share);
/* A derivative of an unknown at a share. */
double nlode_mesh_value(const nlode_scheme * s, const nlode_mesh * mesh, slong unknown,
                        slong derivative, double share);
void nlode_mesh_sizes(double * res, const nlode_scheme * s, const nlode_mesh * mesh);
/* Halves the worst pieces whose relative error passes tol; returns their number. */
slong nlode_mesh_refine(nlode_mesh * mesh, nlode_scheme * s, double tol);
/* Joins neighbours that one piece resolves to tol. */
void nlode_mesh_coarsen(nlode_mesh * mesh, nlode_scheme * s, double tol);
/* Sets an unknown's highest derivative from its values at the Chebyshev points of the first kind.
 */
void nlode_interpolate(double * coeffs, const double * values, slong n);
double nlode_chebyshev_point(slong i, slong n);
double nlode_share_of(const nlode_system * sys, const arb_expr_t point);

/* start.c: the first mesh. It follows the user's guesses. The other unknowns are bumps of about
   this height, corrected to meet the conditions. */
void nlode_start(nlode_mesh * res, nlode_scheme * s, const arb_chebfun_struct * const * guesses,
                 double height);

/* shoot.c: the solution that has the start's state at the left end, whatever the conditions say.
   Returns 0 unless a few pieces take it to the right end. */
int nlode_shoot(nlode_mesh * res, nlode_scheme * s, const nlode_mesh * start);

/* damped.c: Newton's method on a mesh, to a relative correction of tol, with steps no shorter than
   that share of the full one. Returns the number of steps, or 0 if it fails. */
slong nlode_damped_newton(nlode_mesh * mesh, nlode_scheme * s, double tol, slong max_steps,
                          double least_damping);

/* boundary.c */
chebarb_status nlode_search(nlode_mesh * res, nlode_scheme * s,
                            const arb_chebfun_struct * const * guesses);

/* march.c: solves an initial value problem from the start's state, and sets the iterate. */
chebarb_status nlode_march(nlode_newton * newton, nlode_scheme * s,
                           const arb_chebfun_struct * const * guesses);

/* export.c */

/* Sets res to the Chebyshev series of an unknown's derivatives, for a vector of balls. */
void nlode_series_balls(arb_chebpoly_struct * res, const nlode_scheme * s,
                        const nlode_piece * piece, arb_srcptr u, slong unknown, slong prec);
/* Appends a piece to the jet: the vector u, or if that is NULL, the piece's own. */
void nlode_export(chebarb_result_t jet, const nlode_scheme * s, const nlode_piece * piece,
                  arb_srcptr u, slong prec);

#endif
