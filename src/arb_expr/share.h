/* Points and parts of an interval [a, b] with constant ends, named by their shares of it. */

#ifndef CHEBARB_EXPR_SHARE_H
#define CHEBARB_EXPR_SHARE_H

#include "base/compat.h"
#include "chebarb/arb_expr.h"

/* Encloses a + share (b - a), with prec bits beyond those of the share's denominator. */
void arb_expr_point_at(arb_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share,
                       slong prec);

/* Encloses the plan's values between two shares, ends included. Rational ends stay exact, and so
   do a and b, so they may be those of the function's domain. */
void arb_expr_range_between(arb_t res, arb_expr_plan_t plan, const arb_expr_t a, const arb_expr_t b,
                            const fmpq_t lo, const fmpq_t hi, slong prec);

/* Whether exact arithmetic shows that f is analytic and 0 at a constant end, as sin(x) is at pi. */
int arb_expr_vanishes_at(const arb_expr_t f, const arb_expr_t end, slong prec);

/* A readable point between two shares, for messages; free it with flint_free. */
char * arb_expr_place_str(const arb_expr_t a, const arb_expr_t b, const fmpq_t lo, const fmpq_t hi);

#endif
