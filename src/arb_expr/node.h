/* The graph behind an expression, and its listing in an order fit for evaluation. */

#ifndef CHEBARB_EXPR_NODE_H
#define CHEBARB_EXPR_NODE_H

#include <stdatomic.h>
#include "base/compat.h"
#include "chebarb/arb_expr.h"

#define EXPR_MAX_ARGS 4

/* Rational constants are folded while they have at most this many bits. */
#define EXPR_FOLD_BITS (WORD(1) << 20)

typedef enum
{
    EXPR_RATIONAL,
    EXPR_BALL,
    EXPR_WITHIN, /* an unknown within args[1] of args[0] */
    EXPR_PI,
    EXPR_VARIABLE,       /* that of index 0 */
    EXPR_OTHER_VARIABLE, /* of index last_variable >= 1; undefined to one-variable code */
    EXPR_CALLBACK,
    EXPR_NEG,
    EXPR_ADD,
    EXPR_SUB,
    EXPR_MUL,
    EXPR_DIV,
    EXPR_POW_UI,
    EXPR_POW,  /* args[1] is constant */
    EXPR_APPLY /* every argument but the last is constant */
} expr_op;

typedef struct arb_expr_node
{
    atomic_long references;
    expr_op op;
    int count;
    int constant, uncertain;
    int has_first_variable; /* or a callback */
    slong last_variable;    /* the highest index of a variable in it; 0 if there is none */
    int total;              /* visibly defined on the whole real line */
    slong degree;           /* as arb_expr_degree */
    ulong hash;             /* the same for nodes that are built alike */
    arb_expr_struct args[EXPR_MAX_ARGS];
    union
    {
        fmpq_t rational;
        arb_t ball;
        ulong exponent;
        const struct expr_function * function;
        struct
        {
            acb_calc_func_t func;
            void * param;
        } callback;
        struct arb_expr_node * next_dead;
    };
} expr_node;

/* Never NULL: the empty handle gives the rational 0. */
const expr_node * arb_expr_root(const arb_expr_t f);

/* A node is made, given its own data, and then installed, which derives its flags. */
expr_node * arb_expr_node_new(expr_op op, const arb_expr_struct * args, int count);
void arb_expr_install(arb_expr_t res, expr_node * node);

/* The operation of a node that is no leaf, on other arguments. */
void arb_expr_rebuild(arb_expr_t res, const expr_node * node, const arb_expr_struct * args);

/* Arrays of expressions, all 0 at first. */
arb_expr_struct * arb_expr_vec_init(slong length);
void arb_expr_vec_clear(arb_expr_struct * v, slong length);

/* A constant that is no number. */
void arb_expr_set_undefined(arb_expr_t res);

/* The derivative of f when variable i changes at rates[i] for i < count, and no other changes. */
chebarb_status arb_expr_derivative_along(arb_expr_t res, chebarb_reason_t why, const arb_expr_t f,
                                         const arb_expr_struct * rates, slong count);

/* Whether the node is a variable, whose index is then its last_variable. */
static inline int
expr_is_variable(const expr_node * node)
{
    return node->op == EXPR_VARIABLE || node->op == EXPR_OTHER_VARIABLE;
}

/* The value of a rational leaf, or NULL. */
const fmpq * arb_expr_rational(const arb_expr_t f);

static inline slong
expr_rational_bits(const fmpq_t c)
{
    return (slong) (fmpz_bits(fmpq_numref(c)) + fmpz_bits(fmpq_denref(c)));
}

typedef struct
{
    arb_expr_struct expr; /* a borrowed handle on the node */
    const expr_node * node;
    slong args[EXPR_MAX_ARGS]; /* earlier steps */
    slong last_use;            /* the last step that reads this one */
} expr_step;

/* The distinct subexpressions, each after its arguments. It borrows the nodes. */
typedef struct
{
    expr_step * steps;
    slong length;
} expr_listing;

void arb_expr_listing_init(expr_listing * list, const arb_expr_t f);
void arb_expr_listing_clear(expr_listing * list);

#endif
