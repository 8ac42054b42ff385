/* Nonlinear differential problems: equations, conditions, and a proved solution. */

#ifndef CHEBARB_ARB_NLODE_H
#define CHEBARB_ARB_NLODE_H

#include "chebarb/arb_lode.h"

CHEBARB_BEGIN_DECLS

typedef enum
{
    ARB_NLODE_DERIVATIVE, /* y_index^(derivative)(x) */
    ARB_NLODE_VALUE,      /* y_index^(derivative)(argument) */
    ARB_NLODE_INTEGRAL,   /* of the argument, over the interval */
    ARB_NLODE_CONSTANT    /* the unknown constant of this index */
} arb_nlode_kind;

/* What one variable of the problem's expressions stands for. */
typedef struct
{
    arb_nlode_kind kind;
    slong index, derivative;
    arb_expr_t argument;
} arb_nlode_variable_struct;

/* Where the search for one unknown starts: at fun if it has pieces, or else at expr. */
typedef struct
{
    int given;
    arb_expr_t expr;
    arb_chebfun_t fun;
} arb_nlode_guess_struct;

/* Each equation and each condition is an expression that must vanish. Its variable 0 is x, and its
   variable i + 1 stands for variables[i]. */
typedef struct
{
    slong unknowns, constants;
    arb_expr_t a, b;
    arb_expr_struct *equations, *conditions;
    arb_nlode_variable_struct * variables;
    arb_nlode_guess_struct * guesses; /* for the unknowns, then for the constants */
    slong num_equations, num_conditions, num_variables;
} arb_nlode_struct;

typedef arb_nlode_struct arb_nlode_t[1];

/* A problem on [-1, 1] for so many unknown functions and constants, with no equations. */
void arb_nlode_init(arb_nlode_t ode, slong unknowns, slong constants);
void arb_nlode_clear(arb_nlode_t ode);
void arb_nlode_set_interval(arb_nlode_t ode, const arb_expr_t a, const arb_expr_t b);
void arb_nlode_set_interval_si(arb_nlode_t ode, slong a, slong b);

/* Each sets res to the variable that stands for the quantity, in this problem alone. */
void arb_nlode_variable(arb_expr_t res, arb_nlode_t ode, slong unknown, slong derivative);
void arb_nlode_variable_value(arb_expr_t res, arb_nlode_t ode, slong unknown, slong derivative,
                              const arb_expr_t point);
void arb_nlode_variable_integral(arb_expr_t res, arb_nlode_t ode, const arb_expr_t integrand);
void arb_nlode_variable_constant(arb_expr_t res, arb_nlode_t ode, slong constant);

/* Each adds the requirement f = 0. A condition holds neither x nor a function of it. */
void arb_nlode_add_equation(arb_nlode_t ode, const arb_expr_t f);
void arb_nlode_add_condition(arb_nlode_t ode, const arb_expr_t f);

/* Where the search starts, which picks among several solutions. Each fails only on a wrong index.
 */
chebarb_status arb_nlode_set_guess(arb_nlode_t ode, chebarb_reason_t why, slong unknown,
                                   const arb_expr_t guess);
chebarb_status arb_nlode_set_guess_chebfun(arb_nlode_t ode, chebarb_reason_t why, slong unknown,
                                           const arb_chebfun_t guess);
chebarb_status arb_nlode_set_guess_constant(arb_nlode_t ode, chebarb_reason_t why, slong constant,
                                            const arb_expr_t guess);

/* Success proves that a solution lies within the result's bounds, and that no other lies within the
   result's `isolation` of it. */
chebarb_status arb_nlode_solve(chebarb_result_t res, chebarb_reason_t why, const arb_nlode_t ode,
                               const chebarb_options_t opt);
/* Starts the search at the candidates, and encloses their distances from the solution found. */
chebarb_status arb_nlode_check(chebarb_result_t res, chebarb_reason_t why, const arb_nlode_t ode,
                               const chebarb_candidate_struct * candidates, slong count,
                               const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
