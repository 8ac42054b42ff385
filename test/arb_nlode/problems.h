/* Nonlinear problems in one unknown y, written as formulas, and checks against known solutions. */

#ifndef CHEBARB_TEST_NLODE_PROBLEMS_H
#define CHEBARB_TEST_NLODE_PROBLEMS_H

#include "arb_nlode/newton.h"
#include "support/expr.h"

/* Adds an equation, in which a, b and c stand for y, y' and y''. If truth is not NULL, the residual
   of that function is subtracted, which makes it a solution. In "formula|t|f|g", d stands for f
   where t > 0, and for g elsewhere. */
void problem_equation(arb_nlode_t ode, const char * formula, const char * truth);
/* Adds a condition, in which x stands for a derivative of y at the point. */
void problem_condition(arb_nlode_t ode, const char * formula, slong derivative, const char * point);
/* Adds the condition that such a derivative is the truth's. */
void problem_value(arb_nlode_t ode, const char * truth, slong derivative, const char * point);
/* y' = 0 on [0, 1], with a condition on y(0). */
void problem_algebraic(arb_nlode_t ode, const char * formula);
/* y'' + exp(y) = 0 on [0, 1], with y = 0 at both ends; and its lower or upper solution. */
void problem_bratu(arb_nlode_t ode);
const char * problem_bratu_solution(int upper);

/* Whether f holds the truth at its ends and at random points. */
int problem_holds(const arb_chebfun_t f, flint_rand_t state, const char * truth);
/* Solves to 2^-bits, in pieces; the test fails unless that works, holds the truth, and gives
   a tight bound. */
void problem_solves(chebarb_result_t res, flint_rand_t state, const arb_nlode_t ode,
                    const char * truth, slong bits);
/* The same checks on a result. */
void problem_check_result(const chebarb_result_t res, flint_rand_t state, const char * truth,
                          slong bits);
/* The test fails unless solving fails for this cause, with these words. */
void problem_refused(const arb_nlode_t ode, chebarb_cause cause, const char * words);

#endif
