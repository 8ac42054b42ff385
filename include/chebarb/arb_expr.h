/* Exact expressions: constants and functions known to any precision. */

#ifndef CHEBARB_ARB_EXPR_H
#define CHEBARB_ARB_EXPR_H

#include "chebarb/base.h"

CHEBARB_BEGIN_DECLS

/* A handle on an immutable shared graph: copying and combining take constant time. */
typedef struct
{
    struct arb_expr_node * root;
} arb_expr_struct;

typedef arb_expr_struct arb_expr_t[1];

/* A new expression is 0. */
void arb_expr_init(arb_expr_t f);
void arb_expr_clear(arb_expr_t f);
void arb_expr_swap(arb_expr_t f, arb_expr_t g);
void arb_expr_set(arb_expr_t res, const arb_expr_t f);

/* For people: f in the problem language. Only balls are rounded to the digits. */
char * arb_expr_get_str(const arb_expr_t f, slong digits);
void arb_expr_fprintd(FILE * file, const arb_expr_t f, slong digits);
void arb_expr_printd(const arb_expr_t f, slong digits);

/* Leaves. A ball with a radius is an unknown constant: results hold for each value in it. */

void arb_expr_set_si(arb_expr_t res, slong c);
void arb_expr_set_ui(arb_expr_t res, ulong c);
/* The exact binary value: 0.1 is not 1/10. */
void arb_expr_set_d(arb_expr_t res, double c);
void arb_expr_set_fmpz(arb_expr_t res, const fmpz_t c);
void arb_expr_set_fmpq(arb_expr_t res, const fmpq_t c);
void arb_expr_set_arb(arb_expr_t res, const arb_t c);
/* An unknown constant within radius of mid, both constant expressions. */
void arb_expr_set_ball(arb_expr_t res, const arb_expr_t mid, const arb_expr_t radius);
void arb_expr_set_pi(arb_expr_t res);
void arb_expr_set_variable(arb_expr_t res);
/* The variable above has index 0. Evaluation in one variable is not finite on any other. */
void arb_expr_set_variable_index(arb_expr_t res, slong i);
void arb_expr_set_fmpq_poly(arb_expr_t res, const fmpq_poly_t poly);
void arb_expr_set_arb_poly(arb_expr_t res, const arb_poly_t poly);
/* A callback as for acb_calc_integrate, real on the real line; param must outlive res. */
void arb_expr_set_func(arb_expr_t res, acb_calc_func_t func, void * param);

/* Operations. Rational constants are folded. */

void arb_expr_neg(arb_expr_t res, const arb_expr_t f);
void arb_expr_add(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
void arb_expr_sub(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
void arb_expr_mul(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
void arb_expr_div(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
void arb_expr_pow(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
/* 1 where the comparison holds, and 0 elsewhere. */
void arb_expr_less(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
void arb_expr_less_equal(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);
/* f where c is not 0, and g where it is. Each need only be defined where it is taken. */
void arb_expr_if(arb_expr_t res, const arb_expr_t c, const arb_expr_t f, const arb_expr_t g);
/* The named function of the table, of count arguments. */
chebarb_status arb_expr_apply(arb_expr_t res, chebarb_reason_t why, const char * name,
                              const arb_expr_struct * args, slong count);
/* The table's i-th name, or NULL past its end. */
const char * arb_expr_function_name(slong i);
/* Variable i becomes values[i], for all i < count at once. */
void arb_expr_substitute(arb_expr_t res, const arb_expr_t f, const arb_expr_struct * values,
                         slong count);
/* With respect to variable i. It is undefined where f jumps, and itself jumps at a kink of f. */
chebarb_status arb_expr_derivative(arb_expr_t res, chebarb_reason_t why, const arb_expr_t f,
                                   slong i);

/* Inspection */

int arb_expr_is_zero(const arb_expr_t f);
int arb_expr_is_constant(const arb_expr_t f);
int arb_expr_depends_on(const arb_expr_t f, slong i);
/* Whether f depends on a ball with a radius, so that precision alone cannot make it exact. */
int arb_expr_is_uncertain(const arb_expr_t f);
/* Whether f and g are built alike, which proves them equal. */
int arb_expr_equal(const arb_expr_t f, const arb_expr_t g);
/* Each returns 0 unless f is visibly of that form, and of manageable size. */
int arb_expr_get_fmpq(fmpq_t res, const arb_expr_t f);
int arb_expr_get_fmpq_poly(fmpq_poly_t res, const arb_expr_t f);
/* f = num / den, where den vanishes wherever f divides by zero. */
int arb_expr_get_rational(fmpq_poly_t num, fmpq_poly_t den, const arb_expr_t f);
/* A bound on the degree if f is visibly a polynomial, with any constants; otherwise -1. */
slong arb_expr_degree(const arb_expr_t f);
/* Fails as invalid unless x is a constant in [a, b]. */
chebarb_status arb_expr_verify_point(chebarb_reason_t why, const arb_expr_t x, const arb_expr_t a,
                                     const arb_expr_t b);

/* Evaluation. The result is not finite unless f is defined on the whole ball. */

/* A constant, with the working precision raised to get prec accurate bits if it can be. */
void arb_expr_get_arb(arb_t res, const arb_expr_t f, slong prec);
void arb_expr_evaluate(arb_t res, const arb_expr_t f, const arb_t x, slong prec);
/* With `holomorphic`, not finite unless f is holomorphic on the whole box. */
void arb_expr_evaluate_acb(acb_t res, const arb_expr_t f, const acb_t z, int holomorphic,
                           slong prec);
/* The first len Taylor coefficients, at every point of x. */
void arb_expr_evaluate_series(arb_poly_t res, const arb_expr_t f, const arb_t x, slong len,
                              slong prec);

/* An expression laid out for repeated evaluation at one precision, with its constants computed
   once. A plan holds scratch space, so each thread needs its own. */
typedef struct
{
    struct arb_expr_tape * tape;
} arb_expr_plan_struct;

typedef arb_expr_plan_struct arb_expr_plan_t[1];

void arb_expr_plan_init(arb_expr_plan_t plan, const arb_expr_t f, slong prec);
void arb_expr_plan_clear(arb_expr_plan_t plan);
/* Looks for exact points of [a, b] where f is 0/0 with a limit, and returns their number. From then
   on the plan evaluates f's continuous extension, also on balls that hold such a point. */
slong arb_expr_plan_remove_singularities(arb_expr_plan_t plan, const arb_t a, const arb_t b);
void arb_expr_plan_evaluate(arb_t res, arb_expr_plan_t plan, const arb_t x);
/* On the exact interval [lo, hi], whose ends may be those of f's domain. */
void arb_expr_plan_evaluate_interval(arb_t res, arb_expr_plan_t plan, const fmpq_t lo,
                                     const fmpq_t hi);
void arb_expr_plan_evaluate_acb(acb_t res, arb_expr_plan_t plan, const acb_t z, int holomorphic);
void arb_expr_plan_evaluate_series(arb_poly_t res, arb_expr_plan_t plan, const arb_t x, slong len);

CHEBARB_END_DECLS

#endif
