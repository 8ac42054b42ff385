/* Best polynomials in powers of x, with real or machine coefficients, and C code for them. */

#ifndef CHEBARB_MINIMAX_H
#define CHEBARB_MINIMAX_H

#include "chebarb/problem.h"

CHEBARB_BEGIN_DECLS

/* The highest power of a polynomial that is sought, and of one that is checked. */
#define CHEBARB_MINIMAX_DEGREE_LIMIT 200
#define CHEBARB_MINIMAX_CHECK_LIMIT 2000
/* As an exponent of a format: no limit on that side. */
#define CHEBARB_MINIMAX_UNLIMITED WORD(1000000000)

/* The multiples of 2^least_exp, below 2^most_exp in size, that have at most `bits` significant
   bits; any number of them if bits is 0. */
typedef struct
{
    slong bits, least_exp, most_exp;
} chebarb_minimax_format_struct;

typedef chebarb_minimax_format_struct chebarb_minimax_format_t[1];

/* From a name such as "single", "double-double", "fixed:15" or "24". */
chebarb_status chebarb_minimax_format_set_str(chebarb_minimax_format_t res, chebarb_reason_t why,
                                              const char * name);
int chebarb_minimax_format_contains(const chebarb_minimax_format_t format, const fmpq_t x);
/* To nearest, with ties to even; returns 0 on overflow. */
int chebarb_minimax_format_round(fmpq_t res, const chebarb_minimax_format_t format, const fmpq_t x);

/* The polynomials fixed(x) + sum_j c_j (x - centre)^powers[j], with c_j in formats[j]. */
typedef struct
{
    slong * powers; /* increasing; if there are none, every power that the fixed part lacks */
    slong num_powers;
    chebarb_minimax_format_struct * formats; /* the last repeats; if there are none, any number */
    slong num_formats;
    fmpq_poly_t fixed;
    fmpq_t centre;
    slong pieces; /* so many equal pieces, each with its own centre; 0: left to the options */
} chebarb_minimax_shape_struct;

typedef chebarb_minimax_shape_struct chebarb_minimax_shape_t[1];

/* A new shape is every polynomial. Wherever a shape is taken, NULL stands for that. */
void chebarb_minimax_shape_init(chebarb_minimax_shape_t shape);
void chebarb_minimax_shape_clear(chebarb_minimax_shape_t shape);
void chebarb_minimax_shape_append_power(chebarb_minimax_shape_t shape, slong power);
void chebarb_minimax_shape_append_format(chebarb_minimax_shape_t shape,
                                         const chebarb_minimax_format_t format);

/* The function to be approximated, and the weight of the error. */
typedef struct
{
    arb_expr_t f, a, b;
    arb_expr_t weight; /* 1 in a new target */
    /* If one of these is not NULL it is borrowed, and its solution takes the place of f. */
    const arb_lode_struct * ode;
    const chebarb_problem_struct * problem;
    slong unknown, derivative;
} chebarb_minimax_target_struct;

typedef chebarb_minimax_target_struct chebarb_minimax_target_t[1];

void chebarb_minimax_target_init(chebarb_minimax_target_t target);
void chebarb_minimax_target_clear(chebarb_minimax_target_t target);
void chebarb_minimax_target_set_expr(chebarb_minimax_target_t target, const arb_expr_t f,
                                     const arb_expr_t a, const arb_expr_t b);
void chebarb_minimax_target_set_lode(chebarb_minimax_target_t target, const arb_lode_t ode,
                                     slong unknown, slong derivative);
void chebarb_minimax_target_set_problem(chebarb_minimax_target_t target,
                                        const chebarb_problem_t problem, slong unknown,
                                        slong derivative);

typedef enum
{
    CHEBARB_MINIMAX_ABSOLUTE = 0, /* |p - f| */
    CHEBARB_MINIMAX_RELATIVE,     /* |p/f - 1| */
    CHEBARB_MINIMAX_WEIGHTED      /* |weight (p - f)| */
} chebarb_minimax_measure;

typedef struct
{
    fmpq_t end;       /* as a share of the interval */
    fmpq_t centre;    /* the polynomial is poly(x - centre) */
    fmpq_poly_t poly; /* meaningless unless `rational` */
    int rational;     /* 0 only after checking a candidate that has other coefficients */
    mag_t lower, bound, optimum;
    mag_t weight; /* bounds the weight, if the error is weighted */
} chebarb_minimax_piece_struct;

/* lower <= the largest error <= bound. No real polynomial of the shape has an error below optimum,
   which is 0 after a check. */
typedef struct
{
    slong unknown, derivative;
    arb_expr_t a, b;
    chebarb_minimax_measure measure;
    chebarb_minimax_piece_struct * pieces;
    slong length;
    mag_t lower, bound, optimum;
    mag_t isolation;            /* of the solution, as in a result */
    int in_doubles;             /* a format was double-double or triple-double */
    chebarb_method method;      /* the one that enclosed the function */
    chebarb_goal_status missed; /* the bounds hold whatever this says */
    chebarb_reason_t shortfall;
} chebarb_minimax_struct;

typedef chebarb_minimax_struct chebarb_minimax_t[1];

void chebarb_minimax_init(chebarb_minimax_t res);
void chebarb_minimax_clear(chebarb_minimax_t res);

/* The best polynomial of the shape, at the options' degree or at the least that meets their
   tolerance. The option `relative` selects the relative error. */
chebarb_status chebarb_minimax_fit(chebarb_minimax_t res, chebarb_reason_t why,
                                   const chebarb_minimax_target_t target,
                                   const chebarb_minimax_shape_t shape,
                                   const chebarb_options_t opt);
/* Encloses a candidate's error, after rounding its coefficients to the shape's formats. */
chebarb_status chebarb_minimax_check(chebarb_minimax_t res, chebarb_reason_t why,
                                     const chebarb_minimax_target_t target,
                                     const chebarb_candidate_t candidate,
                                     const chebarb_minimax_shape_t shape,
                                     const chebarb_options_t opt);
/* The polynomial as a candidate with no claim; returns 0 if its coefficients are not rational. */
int chebarb_minimax_get_candidate(chebarb_candidate_t res, const chebarb_minimax_t poly);

typedef enum
{
    CHEBARB_MINIMAX_FLOAT = 0,
    CHEBARB_MINIMAX_DOUBLE
} chebarb_minimax_type;

/* Sets *code, to be freed with flint_free, to a C function that evaluates the polynomial, and total
   to a bound on its error with the rounding of its operations included. The title, which may be
   NULL, goes into its comment. */
chebarb_status chebarb_minimax_emit_c(char ** code, mag_t total, chebarb_reason_t why,
                                      const chebarb_minimax_t poly, const char * name,
                                      const char * title, chebarb_minimax_type type,
                                      const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
