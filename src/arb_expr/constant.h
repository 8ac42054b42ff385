/* Tests on the constants of a problem: its ends, points, weights and values. */

#ifndef CHEBARB_EXPR_CONSTANT_H
#define CHEBARB_EXPR_CONSTANT_H

#include "base/job.h"
#include "chebarb/arb_expr.h"

/* An exact point that this precision cannot tell from an end of the interval is that end. */
#define ARB_EXPR_DECISION_PREC 16384

/* Whether c is proved to be a finite real constant, or a negative one. */
int arb_expr_is_number(const arb_expr_t c);
int arb_expr_is_negative(const arb_expr_t c);

/* Fails as invalid unless the ends are proved to be numbers with a < b. */
chebarb_status arb_expr_verify_interval(chebarb_reason_t why, const arb_expr_t a,
                                        const arb_expr_t b);

#endif
