/* The graph behind an expression, its listing in an order fit for evaluation, and the table of
   functions. No simplification changes the set on which an expression is defined. */

#ifndef CHEBARB_ARB_EXPR_INTERNAL_H
#define CHEBARB_ARB_EXPR_INTERNAL_H

#include <stdatomic.h>
#include <string.h>
#include "chebarb/arb_expr.h"
#include "special/internal.h"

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
    EXPR_POW,   /* args[1] is constant */
    EXPR_APPLY, /* every argument but the last is constant */
    EXPR_SELECT /* args[1] where args[0] > 0, and args[2] elsewhere */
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
            void (*release)(void *); /* frees param, if the node owns it */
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
/* The same, with the folding that the public functions do. */
void arb_expr_reapply(arb_expr_t res, const expr_node * node, const arb_expr_struct * args);

/* Arrays of expressions, all 0 at first. */
arb_expr_struct * arb_expr_vec_init(slong length);
void arb_expr_vec_clear(arb_expr_struct * v, slong length);

/* The value of a callback's node: not finite if it reports a failure, or writes nothing. res must
   not be z. */
void arb_expr_run_callback(acb_t res, const expr_node * node, const acb_t z, int holomorphic,
                           slong prec);

/* Sets a callback's Taylor coefficients 1 to len - 1, at every point of x. */
void arb_expr_callback_series(arb_poly_t res, const expr_node * node, const arb_t x, slong len,
                              slong prec);

/* A callback whose node owns param. It is constant, or uncertain, if `like` is. */
void arb_expr_set_closure(arb_expr_t res, acb_calc_func_t func, void * param,
                          void (*release)(void *), const arb_expr_t like);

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
    int optional; /* only branches of selections read it, so it need not be defined everywhere */
} expr_step;

/* The distinct subexpressions, each after its arguments. It borrows the nodes. */
typedef struct
{
    expr_step * steps;
    slong length;
} expr_listing;

void arb_expr_listing_init(expr_listing * list, const arb_expr_t f);
void arb_expr_listing_clear(expr_listing * list);

/* The table of named functions */

/* Where a function is holomorphic; see doc/proofs/expressions.rst, "holomorphy". */
typedef enum
{
    EXPR_UNKNOWN_DOMAIN, /* nowhere, as far as is known */
    EXPR_ENTIRE,
    EXPR_POLES,   /* wherever its enclosure is finite */
    EXPR_SEGMENT, /* defined on [lo, hi], and cut along the rest of the real axis, ends included */
    EXPR_ORDER,   /* entire if the parameter is an integer, and otherwise as EXPR_SEGMENT */
    EXPR_STRIP,   /* cut along the imaginary axis from i up and from -i down */
    EXPR_KINK,    /* one function on each side of the imaginary axis */
    EXPR_TWO_SIDED, /* the same, and undefined at 0 */
    EXPR_STEPS      /* one function between each two integers */
} expr_domain;

/* What is known of the graph on the real domain, for tight ranges. */
typedef enum
{
    EXPR_ANY_SHAPE,
    EXPR_MONOTONE,
    EXPR_VALLEY,  /* even, and increasing from 0 */
    EXPR_ENTROPY, /* convex, and least at 1/e, where it is -1/e */
    EXPR_WAVE     /* between -1 and 1 */
} expr_shape;

/* Whether a function is continuous where it is defined on the real line. */
typedef enum
{
    EXPR_UNKNOWN_CONTINUITY,
    EXPR_CONTINUOUS,
    EXPR_JUMPS /* at its breaks, and nowhere else */
} expr_continuity;

/* The points inside its real domain at which a function has a kink or a jump. */
typedef enum
{
    EXPR_NO_KNOWN_BREAKS,
    EXPR_BREAK_AT_ZERO,
    EXPR_BREAKS_AT_INTEGERS
} expr_breaks;

/* A law that the function obeys, and that algorithms may rely on. */
typedef enum
{
    EXPR_NO_LAW,
    EXPR_EXPONENTIAL, /* f' = f and f(0) = 1 */
    EXPR_LOGARITHM,   /* the inverse of that */
    EXPR_SQUARE_ROOT, /* f^2 = x and f >= 0 */
    EXPR_SINE,        /* f'' = -f, f(0) = 0 and f'(0) = 1 */
    EXPR_COSINE,      /* the derivative of that */
    EXPR_HYPERBOLIC,  /* |f(z)| >= sinh |Re z| */
    EXPR_LINEAR       /* linear between its breaks */
} expr_law;

/* A row has `real`, `complex` and `series`, or else a family, or else a formula or a definition.
   Every property is unknown unless the row states it. */
typedef struct expr_function
{
    const char * name;
    void (*real)(arb_t, const arb_t, slong);
    void (*complex)(acb_t, const acb_t, slong);
    void (*series)(arb_poly_t, const arb_poly_t, slong, slong);
    expr_shape shape;
    expr_domain domain;
    double lo, hi;
    expr_continuity continuity;
    expr_breaks breaks;
    expr_law law;
    int is_nowhere_flat; /* if it has no parameters, it is constant on no interval */
    int vanishes_only_at_zero;
    /* The exact value at a rational; may be NULL. */
    void (*rational)(fmpq_t, const fmpq_t);
    /* The exact series of a rational series whose constant term is `centre`; may be NULL. */
    void (*exact)(fmpq_poly_t, const fmpq_poly_t, slong);
    int centre;
    int extra_args; /* beyond the first */
    const special_family * family;
    int kind;
    int is_costly; /* takes seconds at ten thousand bits */
    /* The function in terms of others, as arb_expr_formula reads it. */
    const char * formula;
    /* Writes the function in terms of others, or returns what is wrong with the arguments. */
    const char * (*define)(arb_expr_t res, const arb_expr_struct * args);
    /* With respect to the last argument, as arb_expr_formula reads it; NULL if it is not known. The
       function must be Lipschitz on each closed interval on which both are defined. */
    const char * derivative;
    /* Formulas, parted by semicolons, for where the argument tends to a singular point or to
       infinity. Wherever one is defined, the function is too, and equals it. For EXPR_POLES, that
       holds of `near` in the complex plane. */
    const char *near, *far;
    const char * reciprocal; /* the name of an entire function that is 1 over this one */
} expr_function;

/* The law of the function that the node applies, if it applies one. */
static inline expr_law
expr_law_of(const expr_node * node)
{
    return node->op == EXPR_APPLY ? node->function->law : EXPR_NO_LAW;
}

/* The rows, which end with one that has no name. */
extern const expr_function arb_expr_table[];

/* The same for rows that only formulas name. */
extern const expr_function arb_expr_private_table[];

/* NULL if there is no such function. */
const expr_function * arb_expr_function_find(const char * name);
/* Applies a function of the table that takes one argument. */
void arb_expr_call(arb_expr_t res, const char * name, const arb_expr_t f);
/* The same for a row, which need not be in the table. Returns what is wrong with the arguments,
   and then leaves res alone, or NULL. */
const char * arb_expr_call_row(arb_expr_t res, const expr_function * fn,
                               const arb_expr_struct * args);
/* The value of a formula of the library's own, in x, the last of the arguments, and a, b, c, the
   first three. Returns what is wrong with the arguments of a call, which is then undefined. */
const char * arb_expr_formula(arb_expr_t res, const char * formula, const arb_expr_struct * args,
                              int count);

/* Orthogonal polynomials, as `define` columns. */
const char * arb_expr_chebyshev_t(arb_expr_t res, const arb_expr_struct * args);
const char * arb_expr_gegenbauer_c(arb_expr_t res, const arb_expr_struct * args);
const char * arb_expr_jacobi_p(arb_expr_t res, const arb_expr_struct * args);
const char * arb_expr_laguerre_l(arb_expr_t res, const arb_expr_struct * args);
const char * arb_expr_hermite_h(arb_expr_t res, const arb_expr_struct * args);
const char * arb_expr_hermite_he(arb_expr_t res, const arb_expr_struct * args);

/* The derivative of a step: 0 away from 0, and undefined at 0. Only formulas name it. */
extern const expr_function arb_expr_delta;

/* The arguments are finite, and not aliased with res. */
void arb_expr_function_real(arb_t res, const expr_function * fn, arb_srcptr params, const arb_t x,
                            slong prec);
void arb_expr_function_complex(acb_t res, const expr_function * fn, arb_srcptr params,
                               const acb_t z, int holomorphic, slong prec);
/* For len >= 2; not finite unless fn is holomorphic at h's constant term, which must be stored. */
void arb_expr_function_series(arb_poly_t res, const expr_function * fn, arb_srcptr params,
                              const arb_poly_t h, slong len, slong prec);

/* Copies of an expression in which some arguments are replaced */

/* May change arg, which is argument j of the step as edited so far. */
typedef void (*expr_edit_func)(arb_expr_t arg, const expr_step * step, int j, void * param);

/* Offers each argument that is not constant to `edit`, innermost first; list is f's. */
void arb_expr_edit(arb_expr_t res, const arb_expr_t f, const expr_listing * list,
                   expr_edit_func edit, void * param);

/* Whether this is a sum or difference with the variable on both sides, which ball arithmetic
   overestimates. */
static inline int
expr_is_coupled_sum(const expr_node * node)
{
    return (node->op == EXPR_ADD || node->op == EXPR_SUB) && !arb_expr_is_constant(node->args) &&
           !arb_expr_is_constant(node->args + 1);
}

typedef void (*expr_rational_op)(fmpq_t, const fmpq_t, const fmpq_t);

/* Folds two rationals of manageable size, unless `fold` is NULL, and otherwise makes a node. */
void arb_expr_combine(arb_expr_t res, expr_op op, expr_rational_op fold, const arb_expr_t f,
                      const arb_expr_t g);
/* f where u > 0, and g elsewhere. */
void arb_expr_select(arb_expr_t res, const arb_expr_t u, const arb_expr_t f, const arb_expr_t g);
void arb_expr_pow_ui(arb_expr_t res, const arb_expr_t f, ulong n);

static inline int
expr_is_one(const arb_expr_t f)
{
    const fmpq * c = arb_expr_rational(f);
    return c != NULL && fmpq_is_one(c);
}

#endif
