/* Solves L Y' - A Y = r on [-1, 1] in double precision, in time linear in the degree, which it
   finds as it goes. For guesses only.

   The unknowns are the constant coefficients of Y, then the coefficients of Y', by degree. With no
   condition imposed, the matrix is banded and has p more columns than rows. Gaussian elimination on
   its columns, a row at a time, leaves p columns that are never pivots and shrink to nothing: they
   give the homogeneous solutions, and their size tells when the degree is high enough. */

#ifndef CHEBARB_RESOLVENT_BAND_H
#define CHEBARB_RESOLVENT_BAND_H

#include "base/job.h"
#include "chebd/internal.h"

typedef struct
{
    const chebd_struct *L, *A; /* p by p; not owned */
    slong p;
    slong slots, stride; /* the columns in play, and their number padded for vector code */
    slong height, mask;  /* the rows that those columns span; row i is at window[i & mask] */
    double * window;
    double * steps; /* for each eliminated row: the pivot column, then the multipliers */
    slong * pivots; /* and the pivot's slot */
    slong rows, alloc;
    slong * null_slots; /* the homogeneous solutions, found after null_rows rows */
    slong null_rows;
} band_struct;

typedef band_struct band_t[1];

/* A band with no matrix. */
void resolvent_band_init(band_t band);
void resolvent_band_clear(band_t band);

/* About the memory that solutions of this length take to find. */
double resolvent_band_bytes(const chebd_struct * L, const chebd_struct * A, slong p, double len);

/* Eliminates until the homogeneous solutions appear; returns 0 if they have not by max_len, or
   when the time of the job, which may be NULL, is up. */
int resolvent_band_factor(band_t band, const chebd_struct * L, const chebd_struct * A, slong p,
                          slong likely_len, slong max_len, const chebarb_job_struct * job);

/* A solution is returned as p polynomials for Y', and p constant coefficients for Y. */

/* The j-th of p independent solutions with r = 0. */
void resolvent_band_homogeneous(chebd_struct * slope, double * constant, const band_t band,
                                slong j);
/* Some solution, whose residual is about tol or else as small as rounding allows. */
void resolvent_band_solve(chebd_struct * slope, double * constant, band_t band,
                          const chebd_struct * r, double tol);

#endif
