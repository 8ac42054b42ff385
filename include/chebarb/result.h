/* What solving, approximating and checking return, and the candidates that checking takes. */

#ifndef CHEBARB_RESULT_H
#define CHEBARB_RESULT_H

#include "chebarb/arb_chebfun.h"

CHEBARB_BEGIN_DECLS

/* The ways in which a proved result can fall short of what the options ask for. */
typedef enum
{
    CHEBARB_GOAL_MET = 0,
    CHEBARB_MISSED_ACCURACY, /* the default accuracy, near-best at the degree, or a tol at a jump */
    CHEBARB_MISSED_RATIO     /* the bound is further above `lower` than the ratio allows */
} chebarb_goal_status;

/* One function of a result: a derivative (or 0) of an unknown (0 for an explicit function). */
typedef struct
{
    slong unknown, derivative;
    arb_chebfun_t fun; /* the answer; lower <= sup |true - fun's midpoint polynomials| <= bound */
    mag_t lower, bound;
    arb_chebfun_t fine;       /* the sharpest model found of the true function, for queries */
    arb_chebfun_t slope;      /* a model of its derivative in x, if the options asked for slopes */
    int zero_at_a, zero_at_b; /* set if the true function is known to be exactly 0 at that end */
    fmpq_t first_break; /* the share of the first kink or jump located inside the interval, or 0 */
    chebarb_goal_status missed; /* the bounds hold whatever this says */
    chebarb_reason_t shortfall; /* which goal was missed and why, if one was */
} chebarb_function_struct;

/* A fact that a method reports about its work; the value is JSON text. */
typedef struct
{
    char *name, *value;
} chebarb_detail_struct;

typedef struct
{
    chebarb_function_struct * functions; /* ordered by unknown, then by derivative */
    slong length;
    chebarb_method method; /* the one that ran */
    chebarb_detail_struct * details;
    slong num_details;
    arb_ptr constants; /* the unknown constants of a nonlinear problem */
    slong num_constants;
    /* No other solution is this close to the one found, derivatives and constants included. It is
       infinite if there is no other at all. */
    mag_t isolation;
} chebarb_result_struct;

typedef chebarb_result_struct chebarb_result_t[1];

void chebarb_result_init(chebarb_result_t res);
void chebarb_result_clear(chebarb_result_t res);
/* NULL if the result has no such function, or no such detail. */
const chebarb_function_struct * chebarb_result_function(const chebarb_result_t res, slong unknown,
                                                        slong derivative);
const char * chebarb_result_detail(const chebarb_result_t res, const char * name);

/* For people: each function's bound, any goal that it misses, and its pieces. */
char * chebarb_result_get_str(const chebarb_result_t res, slong digits);
void chebarb_result_fprintd(FILE * file, const chebarb_result_t res, slong digits);
void chebarb_result_printd(const chebarb_result_t res, slong digits);

/* The true function's roots, those at the ends included. Returns CHEBARB_INVALID, with all of
   them undecided, if the result was made without the option `slopes`. */
chebarb_status chebarb_function_roots(arb_chebroots_t res, const chebarb_function_struct * f,
                                      slong prec);

/* One piece of a candidate: a polynomial in x plus a Chebyshev sum on the piece. */
typedef struct
{
    fmpq_t end; /* as a share of the interval */
    arb_expr_t poly;
    arb_expr_struct * coeffs;
    slong length;
    arb_expr_t within; /* the claimed bound on this piece, if `claimed` */
    int claimed;
    int is_open; /* the piece does not answer for a jump's own value at its two ends */
} chebarb_candidate_piece_struct;

/* A piecewise polynomial from anywhere, offered as an approximation of one function. */
typedef struct
{
    slong unknown, derivative;
    chebarb_candidate_piece_struct * pieces;
    slong length;
} chebarb_candidate_struct;

typedef chebarb_candidate_struct chebarb_candidate_t[1];

void chebarb_candidate_init(chebarb_candidate_t c, slong unknown, slong derivative);
void chebarb_candidate_clear(chebarb_candidate_t c);
/* Each adds a piece that ends at the given share of the interval; NULL stands for 1. */
void chebarb_candidate_append_expr(chebarb_candidate_t c, const fmpq_t end, const arb_expr_t poly);
void chebarb_candidate_append_coeffs(chebarb_candidate_t c, const fmpq_t end,
                                     const arb_expr_struct * coeffs, slong len);
void chebarb_candidate_append_chebpoly(chebarb_candidate_t c, const fmpq_t end,
                                       const arb_chebpoly_t poly);
/* Claims a bound for the last piece added: checking then fails unless it proves the claim. */
void chebarb_candidate_claim(chebarb_candidate_t c, const arb_expr_t within);

CHEBARB_END_DECLS

#endif
