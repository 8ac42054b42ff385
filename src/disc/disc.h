/* Eigenvalues as the zeros of a characteristic determinant; see doc/proofs/disc.rst. */

#ifndef CHEBARB_DISC_DISC_H
#define CHEBARB_DISC_DISC_H

#include "acb_expr/internal.h"
#include "chebarb/disc.h"
#include "eigen/internal.h"
#include CHEBARB_ARB_HEADER(acb_mat.h)
#include CHEBARB_ARB_HEADER(acb_poly.h)

/* The precision of bounds and estimates. */
#define DISC_LOW_PREC 64
/* No determinant is computed to more bits, unless the tolerance itself asks for about as many. */
#define DISC_BITS_LIMIT 6000

/* A problem whose conditions have only point values. */
typedef struct
{
    arb_lode_t ode;
    slong order;     /* the size of the state */
    slong * first;   /* by unknown, and one more: where its derivatives start in the state */
    char * is_zero;  /* by component: a condition says that it is 0 at a */
    int is_real;     /* for real eigenvalues, the coefficients and weights are real */
    int is_singular; /* an end is singular or infinite; the state is then not laid out */
    slong shown;     /* the unknowns that are the user's */
} disc_pencil_struct;

typedef disc_pencil_struct disc_pencil_t[1];

/* Verifies the problem. res must be cleared, also after a failure. */
chebarb_status disc_pencil_init(disc_pencil_t res, const chebarb_eigen_t problem,
                                const acb_expr_t lambda, const chebarb_job_t job);
void disc_pencil_clear(disc_pencil_t pencil);

/* A coefficient or a weight, for a constant eigenvalue. */
chebarb_status disc_substitute(acb_expr_t res, chebarb_reason_t why, const arb_expr_t f,
                               const acb_expr_t lambda);
/* Initialises res as the real problem for that eigenvalue. Each of its unknowns and conditions
   is a real one, or else with parts = 2, a real or an imaginary part. */
chebarb_status disc_problem_init(arb_lode_t res, chebarb_reason_t why, const arb_lode_t ode,
                                 const acb_expr_t lambda, slong parts);
/* 1 if the problem is visibly real for that eigenvalue, and 2 otherwise. */
slong disc_parts(const disc_pencil_t pencil, const acb_expr_t lambda);

/* The conditions, applied to the fundamental solutions, which get about so many bits. */
chebarb_status disc_matrix(acb_mat_t res, const disc_pencil_t pencil, const acb_expr_t lambda,
                           slong bits, const chebarb_job_t job);

/* A circle with an exact centre and radius. */
typedef struct
{
    acb_t centre;
    mag_t radius;
} disc_circle;

/* Encloses the polynomial in u, of length n, that equals the determinant at centre + radius u for
   each n-th root of unity u. `least` is about the smallest of those values that is told from 0,
   or 0. */
chebarb_status disc_interpolate(acb_poly_t res, mag_t least, const disc_pencil_t pencil,
                                const disc_circle * circle, slong n, slong bits,
                                const chebarb_job_t job);

/* Bounds that polynomial's error inside the circle, from a bound on one 1 / ratio times as large.
 */
void disc_aliasing_error(mag_t res, const mag_t bound, const mag_t ratio, slong n);

/* Bounds the determinant inside the circle. If res is finite, it is holomorphic there. */
void disc_majorant(mag_t res, const disc_pencil_t pencil, const disc_circle * circle,
                   const chebarb_job_t job);

/* Inside the circle, the determinant is within `error` of lead (z - roots[0]) (z - roots[1]) ... */
typedef struct
{
    disc_circle circle;
    acb_ptr roots;
    slong degree;
    mag_t lead; /* a lower bound of its modulus */
    mag_t error;
    mag_t size; /* about the determinant's least modulus on the circle */
    slong bits; /* of the samples */
} disc_model;

void disc_model_init(disc_model * model);
void disc_model_clear(disc_model * model);
/* On the model's circle, aims at an error of 2^-accuracy times the size. */
chebarb_status disc_model_fit(disc_model * model, const disc_pencil_t pencil, slong accuracy,
                              const chebarb_job_t job);

/* A circle around `count` of a model's roots, on which the product exceeds the error. */
typedef struct
{
    disc_circle circle;
    slong count;
} disc_cluster;

/* Covers the model's roots by disjoint clusters, of at least the given radius, and returns their
   number, or -1. res has room for one a root. */
slong disc_isolate(disc_cluster * res, const disc_model * model, const mag_t least, int is_real);

/* Sets res to the eigenvalues. If tol is 0, they get the default relative accuracy. */
chebarb_status disc_search(chebarb_spectrum_t res, const disc_pencil_t pencil,
                           const acb_expr_t centre, const arb_expr_struct * radius, const mag_t tol,
                           const chebarb_job_t job);

/* The same with eigenfunctions, to the job's goals. The job has a reason, as it does for the next.
 */
chebarb_status disc_search_functions(chebarb_spectrum_t res, const disc_pencil_t pencil,
                                     const acb_expr_t centre, const arb_expr_struct * radius,
                                     const chebarb_job_t job);
chebarb_status disc_by_index(chebarb_spectrum_t res, const chebarb_eigen_t problem,
                             const acb_expr_t centre, const arb_expr_struct * radius,
                             int with_functions, const chebarb_job_t job);
chebarb_status disc_find(chebarb_spectrum_t res, chebarb_reason_t why,
                         const chebarb_eigen_t problem, const acb_expr_t centre,
                         const arb_expr_struct * radius, int with_functions,
                         const chebarb_options_t opt);

/* Gives the options of a further call what is left of the job's limits. */
void disc_pass_limits(chebarb_options_t opt, const chebarb_job_t job);
/* About -log2(x), or 0. */
slong disc_bits_below(const mag_t x);

/* Guesses */

/* Exact approximations of all the roots of an exact polynomial, to about prec / 2 bits. */
void disc_guess_roots(acb_ptr res, const acb_poly_t poly, slong prec, const chebarb_job_t job);
/* A small circle that should hold an eigenvalue near the start. */
chebarb_status disc_guess_circle(disc_circle * res, const disc_pencil_t pencil, const acb_t start,
                                 const chebarb_job_t job);

#endif
