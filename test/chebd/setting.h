/* The floating-point environments that the bounds must hold in, and data that strain them. */

#ifndef CHEBARB_TEST_CHEBD_SETTING_H
#define CHEBARB_TEST_CHEBD_SETTING_H

#include "arb_chebpoly/internal.h"
#include "chebd/kernels.h"
#include "support/chebpoly.h"

/* The four rounding modes, without and then with subnormals flushed to zero where that exists. */
#define SETTINGS 8
void enter_setting(slong setting);
void leave_setting(void);

/* A number from 1/2 to 1 with a full mantissa. */
double random_double(flint_rand_t state);
/* Coefficients with err 0: of one sign so that directed roundings add up, or large with many that
   are just below its last place, or random, or so small that products underflow. */
void draw_chebd(chebd_t res, flint_rand_t state, slong len);

/* Whether f holds the exact polynomial, as far as a lower bound on their distance can tell. */
int chebd_holds(const chebd_t f, const arb_chebpoly_t truth);
/* f's polynomial plus the constant side times err. */
void chebd_edge(arb_chebpoly_t res, const chebd_t f, int side);

#endif
