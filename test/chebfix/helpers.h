#ifndef CHEBARB_TEST_CHEBFIX_HELPERS_H
#define CHEBARB_TEST_CHEBFIX_HELPERS_H

#include "chebfix/internal.h"
#include "test.h"

/* A random f, and a function at the very edge of its error. With `positive`, every coefficient and
   the offset are positive, so that errors add up at t = 1. */
void fix_random(chebfix_t f, fmpq_poly_t member, flint_rand_t state, slong max_len, int positive);

/* f's polynomial in the monomial basis. */
void fix_polynomial(fmpq_poly_t res, const chebfix_t f);

/* Checks f's norm, and that f holds `member`, at points of [-1, 1]. */
void fix_check_holds(const chebfix_t f, const fmpq_poly_t member);

/* Checks that f's error is at most (1 + 2^-20) `inherited`, plus ulps 2^grid. */
void fix_check_tight(const chebfix_t f, const mag_t inherited, slong ulps, slong grid);

#endif
