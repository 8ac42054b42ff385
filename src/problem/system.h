/* What a text says, before it is known what kind of problem that is: residuals F = 0 in x and the
   unknowns' derivatives, and conditions G = 0 in their values at points and their integrals. Each
   of these quantities is a variable of the expressions. */

#ifndef CHEBARB_SYSTEM_H
#define CHEBARB_SYSTEM_H

#include "arb_expr/internal.h"
#include "chebarb/problem.h"
#include "encoding/internal.h"

/* The variables that every system has. Whatever holds no later one is known. */
enum
{
    VARIABLE_X,
    VARIABLE_EIGENVALUE,
    VARIABLE_I, /* the imaginary unit */
    FIRST_UNKNOWN_VARIABLE
};

typedef enum
{
    QUANTITY_KNOWN,    /* x, the eigenvalue or i */
    QUANTITY_FUNCTION, /* y'(x); there is one for each unknown and derivative */
    QUANTITY_POINT,    /* y'(operand); there is one for each mention */
    QUANTITY_INTEGRAL, /* of the operand, which holds functions and constants, over the interval */
    QUANTITY_CONSTANT  /* constants[unknown] */
} chebarb_quantity_kind;

typedef struct
{
    chebarb_quantity_kind kind;
    slong unknown, derivative;
    arb_expr_t operand;
    slong next;  /* of a function: its derivative's variable, or 0 if none has been made */
    slong place; /* in the text, of the first mention */
} chebarb_quantity;

/* An unknown function or constant. */
typedef struct
{
    char * name;     /* NULL for a flux, which the user does not see */
    slong variable;  /* that of its value */
    slong order;     /* its highest derivative in the equations */
    arb_expr_t flux; /* what a flux stands for, such as p y' */
    arb_expr_t guess;
    int has_guess;
    slong place;
} chebarb_unknown;

typedef struct
{
    chebarb_unknown * items;
    slong length, alloc;
} chebarb_unknowns;

typedef struct
{
    arb_expr_t residual;
    slong place;
} chebarb_relation;

typedef struct
{
    chebarb_relation * items;
    slong length, alloc;
} chebarb_relations;

/* There are as many equations as functions, and no derivative in use is above its order. */
typedef struct chebarb_system
{
    chebarb_quantity * quantities; /* by the variable's index; some may be out of use */
    slong num_quantities, quantities_alloc;
    chebarb_unknowns functions; /* the user's, then the fluxes */
    chebarb_unknowns constants;
    chebarb_relations equations; /* the user's, then the fluxes' definitions */
    chebarb_relations conditions;
} chebarb_system;

void chebarb_system_init(chebarb_system * s);
void chebarb_system_clear(chebarb_system * s);
void chebarb_unknown_clear(chebarb_unknown * u);

/* Each of these returns the index of what it adds. An operand may be NULL; the name is copied. */
slong chebarb_system_add_quantity(chebarb_system * s, chebarb_quantity_kind kind, slong unknown,
                                  slong derivative, const arb_expr_struct * operand, slong place);
slong chebarb_system_add_unknown(chebarb_system * s, chebarb_quantity_kind kind, const char * name,
                                 slong place);
void chebarb_relations_append(chebarb_relations * list, const arb_expr_t residual, slong place);

/* The variable of a function's derivative, which is made if need be. */
slong chebarb_system_function(chebarb_system * s, slong unknown, slong derivative);
/* The distinct variables in f, in an array to be freed with flint_free. */
slong * chebarb_variables_of(slong * count, const arb_expr_t f);
/* An array of num_quantities expressions for arb_expr_substitute, each its own variable. Free it
   with arb_expr_vec_clear. */
arb_expr_struct * chebarb_system_identity(const chebarb_system * s);

/* The derivative with respect to x, on which the functions depend. */
chebarb_status chebarb_system_derivative(arb_expr_t res, chebarb_reason_t why, chebarb_system * s,
                                         const arb_expr_t f);
/* f with x replaced by the point, and each function by its value there. */
void chebarb_system_at(arb_expr_t res, chebarb_system * s, const arb_expr_t f,
                       const arb_expr_t point, slong place);
/* Replaces variable k in f. */
void chebarb_system_replace(arb_expr_t f, const chebarb_system * s, slong k,
                            const arb_expr_t value);

/* The derivative of the flux that stands for f, which is made if need be. */
void chebarb_system_flux_derivative(arb_expr_t res, chebarb_system * s, const arb_expr_t f,
                                    slong place);
/* Removes the fluxes that no equation holds. */
void chebarb_system_drop_unused_fluxes(chebarb_system * s);

/* The failure of solving or checking an eigenvalue problem. */
chebarb_status chebarb_problem_refuse_eigenvalues(chebarb_reason_t why);
/* Solves a nonlinear problem, or checks its candidates. */
chebarb_status chebarb_problem_answer_nonlinear(chebarb_result_t res, chebarb_reason_t why,
                                                const chebarb_problem_t problem, int checks,
                                                const chebarb_options_t opt);

/* The parts of an expression that holds no unknown. */
chebarb_status chebarb_known_parts(acb_expr_t res, chebarb_reason_t why, const arb_expr_t f);
/* The function re, im, conj, arg or abs of such an expression; res is not f. */
chebarb_status chebarb_apply_to_parts(arb_expr_t res, chebarb_reason_t why, const char * function,
                                      const arb_expr_t f);

/* Whether the problem's functions 2j and 2j + 1 are the parts of the text's function j. */
static inline int
chebarb_problem_has_parts(const chebarb_problem_t problem)
{
    return problem->is_complex && problem->eigenvalue == NULL;
}

/* The order of a problem's function; 0 for an explicit one. */
static inline slong
chebarb_problem_order(const chebarb_problem_t problem, slong unknown)
{
    return problem->is_explicit ? 0 : problem->system->functions.items[unknown].order;
}

static inline int
chebarb_is_known(const arb_expr_t f)
{
    return arb_expr_root(f)->last_variable < FIRST_UNKNOWN_VARIABLE;
}

/* Whether variable k is a derivative, or a value of one, above its unknown's order. */
static inline int
chebarb_exceeds_order(const chebarb_system * s, slong k)
{
    const chebarb_quantity * q = s->quantities + k;

    return (q->kind == QUANTITY_FUNCTION || q->kind == QUANTITY_POINT) &&
           q->derivative > s->functions.items[q->unknown].order;
}

#endif
