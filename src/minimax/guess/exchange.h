/* The search for a best polynomial on a grid. The powers are made orthonormal once, at a high
   precision; all that follows is a correction to the least-squares fit, for which doubles do. */

#ifndef CHEBARB_MINIMAX_EXCHANGE_H
#define CHEBARB_MINIMAX_EXCHANGE_H

#include "base/spoil.h"
#include "minimax/internal.h"

/* The errors at the points: residual[i] + sum_j rows[i stride + j] y[j], for j below `columns`. */
typedef struct
{
    const double *rows, *residual;
    slong count, stride, columns;
} minimax_table;

/* Returns the largest error in size. */
double minimax_table_errors(double * errors, const minimax_table * table, const double * y);
/* Minimises it, and returns the minimum, or a lower bound as soon as one passes the cutoff. Starts
   from the first `known` points of the reference, if any, and leaves there the columns + 1 that
   decide the minimum, with the weightiest last. Adds its multiplications to *work. */
double minimax_simplex(double * y, slong * reference, double * work, const minimax_table * table,
                       slong known, double cutoff);

/* The polynomial with the coefficients c has y = factor (c - fit) / 2^unit. */
typedef struct
{
    const minimax_span_struct * span;
    const minimax_space_struct * space;
    slong n, prec, unit;
    arb_mat_t factor;    /* upper triangular */
    arb_ptr fit;         /* by least squares */
    arb_mat_t functions; /* in powers of u: the n orthonormal quotients, then that of the fit */
    fmpq * shares;
    slong * order; /* of the shares */
    double *rows, *residual, *errors;
    slong count, alloc;
    int frozen;        /* the unit is final */
    mag_t size, noise; /* the largest residual, and the largest radius of one */
} minimax_grid_struct;

typedef minimax_grid_struct minimax_grid_t[1];

/* To be cleared even after a failure. */
chebarb_status minimax_grid_init(minimax_grid_t grid, const minimax_span_t span,
                                 const minimax_space_t space);
void minimax_grid_clear(minimax_grid_t grid);
/* Adds points wherever the function has features that the polynomial's own grid could miss. */
chebarb_status minimax_grid_follow(minimax_grid_t grid);
minimax_table minimax_grid_table(const minimax_grid_t grid);
/* Adds points beside each peak of y's error that may be higher than it looks, by more than the
   slack; returns whether there was one. */
int minimax_grid_sharpen(minimax_grid_t grid, const double * y, double slack);

/* Sets the upper triangular res with res^T res = a^T a, from the first rows(res) columns of a;
   further columns of res get a's in the orthonormal basis. Returns 0 if those are dependent. */
int minimax_triangulate(arb_mat_t res, const arb_mat_t a, slong prec);
/* Replaces x by the solution of the triangular system. */
void minimax_back_substitute(arb_ptr x, const arb_mat_t upper, slong prec);
/* Replaces the row vector x by x upper^-1. */
void minimax_forward_substitute(arb_ptr x, const arb_mat_t upper, slong prec);

/* Sets the coefficients to numbers of the shape's formats near the best real ones, whose error on
   the grid is the level. A change of the error by 2^negligible is not worth a bit. */
chebarb_status minimax_round(fmpq * coeffs, minimax_grid_t grid, arb_srcptr best, double level,
                             slong negligible, const chebarb_minimax_shape_t shape);
/* The largest error of these coefficients, with the grid sharpened at its peaks if asked. */
double minimax_grid_measure(minimax_grid_t grid, const fmpq * coeffs, int sharpen);
/* factor (coeffs - fit) / 2^unit */
void minimax_grid_coordinates(arb_ptr y, const minimax_grid_t grid, const fmpq * coeffs);
/* Sets the coefficients to the multiples of the steps that have about the least error. */
void minimax_closest(fmpq * coeffs, minimax_grid_t grid, arb_srcptr best, double level,
                     const fmpq * steps);

/* The binary logarithms of a polynomial's error, and of the least with real coefficients; and how
   many free powers would reach that error, if their coefficients were real. */
typedef struct
{
    double error, level;
    slong enough;
} minimax_quality;

/* As minimax_guess, but a coefficient may overflow its format. */
chebarb_status minimax_exchange(fmpq * coeffs, fmpq * shares, slong * bits,
                                minimax_quality * quality, const minimax_span_t span,
                                const minimax_space_t space, const chebarb_minimax_shape_t shape,
                                const mag_t tol);

/* Errors that differ by less than this share are equally good, for machine coefficients. */
#define MINIMAX_ROUNDING_SLACK 0x1p-13
/* The most times that a grid is sharpened for one purpose. */
#define MINIMAX_ROUNDS 40

#endif
