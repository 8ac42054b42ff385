/* Problems read from text. */

#ifndef CHEBARB_PROBLEM_H
#define CHEBARB_PROBLEM_H

#include "chebarb/approx.h"
#include "chebarb/arb_lode.h"
#include "chebarb/eigen.h"
#include "chebarb/encoding.h"

CHEBARB_BEGIN_DECLS

/* The format of the certificates written, and the newest that is read. */
#define CHEBARB_CERTIFICATE_VERSION 1

typedef enum
{
    CHEBARB_PROBLEM_LINEAR,
    CHEBARB_PROBLEM_EXPLICIT,
    CHEBARB_PROBLEM_NONLINEAR,
    CHEBARB_PROBLEM_EIGENVALUE
} chebarb_problem_kind;

typedef struct
{
    int is_explicit; /* one expression f, or else differential equations */
    char * variable;
    char ** names; /* of the unknowns; "f" for an explicit function */
    slong num_names;
    arb_expr_t a, b;
    char *a_text, *b_text; /* the ends as written */
    arb_expr_t f;
    arb_lode_t ode;
    chebarb_candidate_struct * candidates; /* ordered by unknown, then by derivative */
    slong num_candidates;
    char * text; /* the statements but for the candidates, in clean ASCII, with settings applied */
    struct chebarb_scope * scope; /* the names that `let` defined */
    char * eigenvalue;            /* its name, or NULL; it is variable 1 in ode's expressions */
    chebarb_problem_kind kind;

    int a_is_infinite, b_is_infinite; /* only in an eigenvalue problem */
    int must_vanish[2];               /* a condition is written at -inf, or at inf */
    int is_complex;                   /* but for an eigenvalue problem, names lists the parts */
    acb_expr_t parts; /* of an explicit function that is complex; f is then not to be used */
    struct chebarb_system * system;      /* the equations and conditions as they were read */
    chebarb_eigen_claim_struct * claims; /* an eigenvalue problem's candidates */
    slong num_claims;
} chebarb_problem_struct;

typedef chebarb_problem_struct chebarb_problem_t[1];

void chebarb_problem_init(chebarb_problem_t problem);
void chebarb_problem_clear(chebarb_problem_t problem);
/* Reads size bytes in any supported encoding. Each setting, "NAME=VALUE", overrides a `let`. */
chebarb_status chebarb_problem_read(chebarb_problem_t problem, chebarb_reason_t why,
                                    const char * bytes, size_t size, const char * const * settings,
                                    slong num_settings);
chebarb_status chebarb_problem_set_str(chebarb_problem_t problem, chebarb_reason_t why,
                                       const char * text);
/* Reads a constant expression, which may use the problem's names; problem may be NULL. */
chebarb_status chebarb_problem_read_constant(arb_expr_t res, chebarb_reason_t why,
                                             const chebarb_problem_t problem, const char * text);
/* The same for a constant that may be complex. */
chebarb_status chebarb_problem_read_constant_complex(acb_expr_t res, chebarb_reason_t why,
                                                     const chebarb_problem_t problem,
                                                     const char * text);
/* Reads columns of Chebyshev coefficients, one for each unknown in order, as candidates. */
chebarb_status chebarb_problem_read_candidates(chebarb_problem_t problem, chebarb_reason_t why,
                                               const char * bytes, size_t size);
/* Reads an expression in the named variable. */
chebarb_status arb_expr_set_str(arb_expr_t res, chebarb_reason_t why, const char * text,
                                const char * variable);

/* Copies an eigenvalue problem; fails for any other kind. */
chebarb_status chebarb_problem_get_eigen(chebarb_eigen_t res, chebarb_reason_t why,
                                         const chebarb_problem_t problem);

/* Solves or approximates, as the problem's kind requires. */
chebarb_status chebarb_problem_solve(chebarb_result_t res, chebarb_reason_t why,
                                     const chebarb_problem_t problem, const chebarb_options_t opt);
chebarb_status chebarb_problem_check(chebarb_result_t res, chebarb_reason_t why,
                                     const chebarb_problem_t problem, const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
