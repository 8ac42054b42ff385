/* Random Lipschitz matrices, and their exact resolvents. */

#ifndef CHEBARB_TEST_PEROV_SAMPLE_H
#define CHEBARB_TEST_PEROV_SAMPLE_H

#include "test.h"
#include "chebarb/arb_perov.h"

#define SAMPLE_ORDER 6
#define SAMPLE_PREC 8000

/* A sparse matrix with rows that sum to at most `level`, seen in units up to 2^1000 apart. */
void sample_lipschitz(mag_ptr res, slong * units, flint_rand_t state, slong p, double level);
void sample_get_arb(arb_t res, const mag_t x);
/* (I - D lambda)^-1, where D negates row `flipped`, if that is not -1. */
void sample_resolvent(arb_mat_t res, mag_srcptr lambda, slong flipped);
/* Whether x is within a factor 1 + slack of y, above it or below it. */
int sample_is_just_above(const mag_t x, const arb_t y, double slack);
int sample_is_just_below(const mag_t x, const arb_t y, double slack);

#endif
