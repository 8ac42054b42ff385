/* The table of named functions. */

#ifndef CHEBARB_EXPR_FUNCTION_H
#define CHEBARB_EXPR_FUNCTION_H

#include <string.h>
#include "arb_expr/node.h"

/* Where a function is holomorphic; see doc/proofs/expressions.rst, "holomorphy". */
typedef enum
{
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

/* Related functions, told apart by `kind`, that may have constant real parameters. Both members
   are called only where the function is holomorphic or has poles. */
typedef struct
{
    void (*enclose)(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec);
    /* The first len >= 2 Taylor coefficients at x. */
    void (*taylor)(arb_ptr res, int kind, arb_srcptr params, const arb_t x, slong len, slong prec);
} expr_family;

/* A row has `real`, `complex` and `series`, or else a family, or else a definition. */
typedef struct expr_function
{
    const char * name;
    void (*real)(arb_t, const arb_t, slong);
    void (*complex)(acb_t, const acb_t, slong);
    void (*series)(arb_poly_t, const arb_poly_t, slong, slong);
    expr_shape shape;
    expr_domain domain;
    double lo, hi;
    /* The exact series of a rational series whose constant term is `centre`; may be NULL. */
    void (*exact)(fmpq_poly_t, const fmpq_poly_t, slong);
    int centre;
    int extra_args; /* beyond the first */
    const expr_family * family;
    int kind;
    int is_costly; /* takes seconds at ten thousand bits */
    /* Writes the function in terms of others, or returns what is wrong with the arguments. */
    const char * (*define)(arb_expr_t res, const arb_expr_struct * args);
    /* With respect to the last argument, as arb_expr_formula reads it; NULL if it is not known. The
       function must be Lipschitz on each closed interval on which both are defined. */
    const char * derivative;
} expr_function;

static inline int
expr_applies(const expr_node * node, const char * name)
{
    return node->op == EXPR_APPLY && strcmp(node->function->name, name) == 0;
}

/* NULL if there is no such function. */
const expr_function * arb_expr_function_find(const char * name);
/* Applies a function of the table that takes one argument. */
void arb_expr_call(arb_expr_t res, const char * name, const arb_expr_t f);
/* The same for a row, which need not be in the table. */
void arb_expr_call_row(arb_expr_t res, const expr_function * fn, const arb_expr_struct * args);
/* The value of a formula of the library's own, in x, the last of the arguments, and a, b, c, the
   first three. */
void arb_expr_formula(arb_expr_t res, const char * formula, const arb_expr_struct * args,
                      int count);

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

/* Of two enclosures of the same values, either of which may not be finite, keeps the common part.
 */
void arb_expr_narrow(arb_t x, const arb_t y, slong prec);
void arb_expr_narrow_acb(acb_t z, const acb_t w, slong prec);
/* Bounds the distance from the box's midpoint to its other points. */
void arb_expr_box_radius(mag_t res, const acb_t z);
/* Whether the box is so large that its width, and not rounding, decides the width of results. */
int arb_expr_box_is_wide(const acb_t z);

/* Enclosures that stay useful on wide boxes. */
void arb_expr_acb_sin(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_cos(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_cosh(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_tan(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_tanh(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_asin(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_acos(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_asinh(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_gamma(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_rgamma(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_lgamma(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_digamma(acb_t res, const acb_t z, slong prec);
void arb_expr_acb_zeta(acb_t res, const acb_t z, slong prec);

enum
{
    EXPR_BESSEL_J,
    EXPR_BESSEL_Y,
    EXPR_BESSEL_I,
    EXPR_BESSEL_K
};

/* The kinds: as above; the number of upper parameters; Ai, Ai', Bi, Bi'; and S, C. */
extern const expr_family arb_expr_bessel, arb_expr_hypergeometric, arb_expr_airy, arb_expr_fresnel;

#endif
