/* Linear differential problems: equations, conditions, and their proved solution. */

#ifndef CHEBARB_ARB_LODE_H
#define CHEBARB_ARB_LODE_H

#include "chebarb/result.h"

CHEBARB_BEGIN_DECLS

/* In place of an unknown's index: the term belongs to the right-hand side. */
#define ARB_LODE_RHS WORD(-1)

/* The largest sum of the unknowns' orders. */
#define ARB_LODE_ORDER_LIMIT 500

/* coefficient(x) factor(x) y_unknown^(derivative)(x), in one equation; factor may be NULL. */
typedef struct
{
    slong equation, unknown, derivative;
    arb_expr_t coefficient;
    arb_chebfun_struct * factor;
} arb_lode_term_struct;

/* weight y_unknown^(derivative)(point), or the integral of weight(x) y_unknown^(derivative)(x) over
   the interval, in one condition. */
typedef struct
{
    slong condition, unknown, derivative;
    int is_integral;
    arb_expr_t weight, point;
} arb_lode_probe_struct;

/* As many equations as unknowns: the sum of each one's terms equals its right-hand side. The sum of
   condition i's probes equals values[i]. */
typedef struct
{
    slong unknowns;
    arb_expr_t a, b;
    arb_lode_term_struct * terms;
    arb_lode_probe_struct * probes;
    arb_expr_struct * values;
    slong num_terms, num_probes, num_conditions;
} arb_lode_struct;

typedef arb_lode_struct arb_lode_t[1];

/* A problem on [-1, 1] with no terms and no conditions. */
void arb_lode_init(arb_lode_t ode, slong unknowns);
void arb_lode_clear(arb_lode_t ode);
void arb_lode_swap(arb_lode_t ode, arb_lode_t other);
void arb_lode_set(arb_lode_t res, const arb_lode_t ode);
void arb_lode_set_interval(arb_lode_t ode, const arb_expr_t a, const arb_expr_t b);
void arb_lode_set_interval_si(arb_lode_t ode, slong a, slong b);
void arb_lode_set_interval_fmpq(arb_lode_t ode, const fmpq_t a, const fmpq_t b);

/* For people: the problem in the problem language, with the unknowns y, or y0, y1, ... */
char * arb_lode_get_str(const arb_lode_t ode, slong digits);
void arb_lode_fprintd(FILE * file, const arb_lode_t ode, slong digits);
void arb_lode_printd(const arb_lode_t ode, slong digits);

/* Terms with the same indices add up. */
void arb_lode_add_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                       const arb_expr_t coefficient);
void arb_lode_add_term_si(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                          slong coefficient);
void arb_lode_add_term_fmpq(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                            const fmpq_t coefficient);
void arb_lode_add_term_fmpq_poly(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                                 const fmpq_poly_t coefficient);
/* A coefficient known as a model on the problem's own interval; it is copied. */
void arb_lode_add_term_chebfun(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                               const arb_chebfun_t coefficient);
void arb_lode_add_rhs(arb_lode_t ode, slong equation, const arb_expr_t rhs);
void arb_lode_add_rhs_si(arb_lode_t ode, slong equation, slong rhs);
void arb_lode_add_rhs_fmpq(arb_lode_t ode, slong equation, const fmpq_t rhs);
void arb_lode_add_rhs_fmpq_poly(arb_lode_t ode, slong equation, const fmpq_poly_t rhs);
void arb_lode_add_rhs_chebfun(arb_lode_t ode, slong equation, const arb_chebfun_t rhs);

/* Adds the condition 0 = value, for probes to be added to, and returns its index. */
slong arb_lode_add_condition(arb_lode_t ode, const arb_expr_t value);
void arb_lode_add_point_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                              const arb_expr_t weight, const arb_expr_t point);
void arb_lode_add_integral_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                                 const arb_expr_t weight);
/* Adds the condition y_unknown^(derivative)(point) = value, and returns its index. */
slong arb_lode_add_value(arb_lode_t ode, slong unknown, slong derivative, const arb_expr_t point,
                         const arb_expr_t value);
slong arb_lode_add_value_si(arb_lode_t ode, slong unknown, slong derivative, slong point,
                            slong value);
slong arb_lode_add_value_fmpq(arb_lode_t ode, slong unknown, slong derivative, const fmpq_t point,
                              const fmpq_t value);
slong arb_lode_add_value_arb(arb_lode_t ode, slong unknown, slong derivative, const arb_t point,
                             const arb_t value);

/* The highest derivative of an unknown in the equations, and the sum of these. */
slong arb_lode_order(const arb_lode_t ode, slong unknown);
slong arb_lode_total_order(const arb_lode_t ode);
/* Fails unless the indices, orders, number of conditions, interval and points are valid. */
chebarb_status arb_lode_verify(chebarb_reason_t why, const arb_lode_t ode);

/* The rest is defined above the validators, in the module arb_lode_solve. */

/* Success proves that exactly one solution exists, and the result's bounds. */
chebarb_status arb_lode_solve(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode,
                              const chebarb_options_t opt);
/* Encloses each candidate's distance from the solution, from both sides. */
chebarb_status arb_lode_check(chebarb_result_t res, chebarb_reason_t why, const arb_lode_t ode,
                              const chebarb_candidate_struct * candidates, slong count,
                              const chebarb_options_t opt);

/* Bounds the inverse of the operator with its conditions, in the sup norm. res is a matrix by rows:
   one for each function that solving would return, and a column for each equation's right-hand
   side, then for each condition's value. */
chebarb_status arb_lode_inverse_bound(mag_ptr res, chebarb_reason_t why, const arb_lode_t ode,
                                      const chebarb_options_t opt);

/* The state lists each unknown's derivatives below its order. columns[j] is the state, as a
   function, of the homogeneous solution whose state at `start` is the j-th unit vector. The
   problem's right-hand sides and conditions are ignored. */
chebarb_status arb_lode_transition(chebarb_result_struct * columns, chebarb_reason_t why,
                                   const arb_lode_t ode, const arb_expr_t start,
                                   const chebarb_options_t opt);
/* The matrix that takes the state at `start` to the state at `end`. */
chebarb_status arb_lode_transition_matrix(arb_mat_t res, chebarb_reason_t why, const arb_lode_t ode,
                                          const arb_expr_t start, const arb_expr_t end,
                                          const chebarb_options_t opt, slong prec);

CHEBARB_END_DECLS

#endif
