/* What every module shares: FLINT's types, the status, the reason and the options. */

#ifndef CHEBARB_BASE_H
#define CHEBARB_BASE_H

#include <stdio.h>
#include <gmp.h>
#include <mpfr.h>
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>

/* Names one of Arb's headers, which FLINT 3 moved: #include CHEBARB_ARB_HEADER(arb_hypgeom.h) */
#if __FLINT_RELEASE >= 30000
/* clang-format off */
#define CHEBARB_ARB_HEADER(name) <flint/name> /* NOLINT(bugprone-macro-parentheses) */
/* clang-format on */
#else
#define CHEBARB_ARB_HEADER(name) <name> /* NOLINT(bugprone-macro-parentheses) */
#endif

#include CHEBARB_ARB_HEADER(arb.h)
#include CHEBARB_ARB_HEADER(acb.h)
#include CHEBARB_ARB_HEADER(arb_poly.h)
#include CHEBARB_ARB_HEADER(arb_mat.h)
#include CHEBARB_ARB_HEADER(acb_calc.h)

#define CHEBARB_VERSION "2.0.0"

/* The shared library exports exactly what is declared between these two. */
#ifdef __cplusplus
#define CHEBARB_BEGIN_DECLS                                                                        \
    _Pragma("GCC visibility push(default)") extern "C"                                             \
    {
#define CHEBARB_END_DECLS                                                                          \
    }                                                                                              \
    _Pragma("GCC visibility pop")
#else
#define CHEBARB_BEGIN_DECLS _Pragma("GCC visibility push(default)")
#define CHEBARB_END_DECLS _Pragma("GCC visibility pop")
#endif

CHEBARB_BEGIN_DECLS

const char * chebarb_version(void);

/* The values are the program's exit statuses. */
typedef enum
{
    CHEBARB_SUCCESS = 0,
    CHEBARB_UNPROVED = 1,
    CHEBARB_INVALID = 2
} chebarb_status;

typedef enum
{
    CHEBARB_CAUSE_NONE = 0,
    CHEBARB_CAUSE_INPUT,     /* malformed; the only cause of CHEBARB_INVALID */
    CHEBARB_CAUSE_DOMAIN,    /* a pole, a domain error or a vanishing leading coefficient */
    CHEBARB_CAUSE_SINGULAR,  /* no unique solution, possibly */
    CHEBARB_CAUSE_UNCERTAIN, /* the data's radii are too wide for the goal */
    CHEBARB_CAUSE_METHOD,    /* the method does not apply, or does not converge */
    CHEBARB_CAUSE_LIMIT,     /* past a limit on degree, precision, pieces, memory or time */
    CHEBARB_CAUSE_CLAIM,     /* a claimed bound is false, or could not be decided */
    CHEBARB_CAUSE_CANCELLED
} chebarb_cause;

#define CHEBARB_MESSAGE_SIZE 400

/* Why a function failed. It owns no memory, is written only on failure, and may be NULL. */
typedef struct
{
    chebarb_cause cause;
    slong line, column; /* counted from 1; 0 when the failure has no place in a text */
    char message[CHEBARB_MESSAGE_SIZE];
} chebarb_reason_struct;

typedef chebarb_reason_struct chebarb_reason_t[1];

typedef enum
{
    CHEBARB_METHOD_DEFAULT = 0,
    CHEBARB_METHOD_RESOLVENT,
    CHEBARB_METHOD_GALERKIN,
    CHEBARB_METHOD_PICARD,
    CHEBARB_METHOD_ELLIPSE,
    CHEBARB_METHOD_INTERPOLATION,
    CHEBARB_METHOD_NEWTON,
    CHEBARB_METHOD_TAYLOR
} chebarb_method;

/* The name that --method takes, or NULL for a value that is no method. */
const char * chebarb_method_name(chebarb_method method);

/* Told of each stage of long work, on the caller's thread; total is 0 when unknown.
   A nonzero return cancels the work. */
typedef int (*chebarb_progress_func)(void * param, const char * stage, slong done, slong total);

/* The largest values that the options' limits may take. */
#define CHEBARB_DEGREE_LIMIT WORD(100000000)
#define CHEBARB_PREC_LIMIT WORD(100000000)

typedef struct
{
    mag_t tol;    /* absolute bound to reach; 0: none */
    slong degree; /* degree not to pass; -1: none. With neither, 2^-53 of each function's size */
    double ratio; /* wanted upper/lower bound; 0: 1.1, or 1.01 when checking a candidate */
    chebarb_method method;
    int piecewise;   /* the result may have several pieces */
    int derivatives; /* also return the derivatives of each unknown, up to its order */
    int slopes;      /* keep a model of each function's derivative, which root finding needs */
    slong prec;      /* least working precision; 0: automatic */
    slong max_degree, max_prec, max_pieces;
    double max_seconds; /* 0: none */
    chebarb_progress_func progress;
    void * progress_param;
    double max_memory; /* bytes; 0: what the system offers the process */
    int relative;      /* the error of a polynomial p is |p/f - 1|, not |p - f| */
} chebarb_options_struct;

typedef chebarb_options_struct chebarb_options_t[1];

/* Sets the defaults. Wherever options are taken, NULL stands for the defaults. */
void chebarb_options_init(chebarb_options_t opt);
void chebarb_options_clear(chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
