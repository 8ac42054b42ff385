/* Lipschitz matrices, as p by p arrays of mag_t by rows, and Perov's fixed-point bounds. */

#ifndef CHEBARB_ARB_PEROV_H
#define CHEBARB_ARB_PEROV_H

#include "chebarb/base.h"

CHEBARB_BEGIN_DECLS

/* Returns 1 if it proves the spectral radius of lambda below 1; then res >= (I - lambda)^-1. */
int arb_perov_resolvent(mag_ptr res, mag_srcptr lambda, slong p);
/* An upper bound on the spectral radius. */
void arb_perov_spectral_radius(mag_t res, mag_srcptr lambda, slong p);
/* Given eta_lower <= |x - T(x)| <= eta_upper by components, for a map T with Lipschitz matrix
   lambda, encloses the distance from x to T's fixed point. Returns 0 unless T is proved to
   contract. */
int arb_perov_bounds(mag_ptr lower, mag_ptr upper, mag_srcptr lambda, mag_srcptr eta_lower,
                     mag_srcptr eta_upper, slong p);
/* res >= a b, for a of shape rows by inner and b of shape inner by cols; no aliasing. */
void arb_perov_mul(mag_ptr res, mag_srcptr a, mag_srcptr b, slong rows, slong inner, slong cols);

CHEBARB_END_DECLS

#endif
