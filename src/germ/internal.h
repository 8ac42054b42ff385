/* Expansions of an expression on one side of an exact point, with proved remainders; see
   doc/proofs/limits.rst. The distance from the point is t. No output is aliased with an input. */

#ifndef CHEBARB_GERM_INTERNAL_H
#define CHEBARB_GERM_INTERNAL_H

#include "arb_expr/internal.h"

/* A constant in `ball`. If it is exact, it is p + q atom^power, where atom is an expression. */
typedef struct
{
    arb_t ball;
    int is_exact;
    fmpq_t p, q;
    arb_expr_t atom;
    slong power;
} germ_number;

void germ_number_init(germ_number * x);
void germ_number_clear(germ_number * x);
void germ_number_set(germ_number * res, const germ_number * x);
void germ_number_set_fmpq(germ_number * res, const fmpq_t c, slong prec);
/* The constant `atom`, which lies in the ball; atom may be NULL. */
void germ_number_set_arb(germ_number * res, const arb_t ball, const arb_expr_t atom, slong prec);
/* For an exact x. */
void germ_number_get_expr(arb_expr_t res, const germ_number * x);
/* res += x, and res = x y. A result of no simple form becomes a new atom only if `named`. */
void germ_number_add(germ_number * res, const germ_number * x, int named, slong prec);
void germ_number_mul(germ_number * res, const germ_number * x, const germ_number * y, int named,
                     slong prec);
/* For x > 0, or for x != 0 and an integer e. */
void germ_number_pow(germ_number * res, const germ_number * x, const fmpq_t e, slong prec);

static inline int
germ_number_is_rational(const germ_number * x)
{
    return x->is_exact && fmpq_is_zero(x->q);
}

/* t^power log(1/t)^log epsilon^flat, with exponents that count the context's units. */
typedef struct
{
    slong flat, power, log;
} germ_monomial;

#define GERM_ONE ((germ_monomial){0, 0, 0})

/* The sign of the limit of log(m/n) at t = 0. */
static inline int
germ_compare(germ_monomial m, germ_monomial n)
{
    const slong gap = m.flat != n.flat     ? n.flat - m.flat
                      : m.power != n.power ? n.power - m.power
                                           : m.log - n.log;
    return (gap > 0) - (gap < 0);
}

typedef struct
{
    germ_monomial monomial;
    germ_number coefficient;
} germ_term;

/* A sum of terms, the largest first. If it is cut, the function differs from it by at most `rest`
   times `order`, which is smaller than every term's monomial. */
typedef struct
{
    germ_term * terms;
    slong length, alloc;
    int is_cut;
    germ_monomial order;
    mag_t rest;
    int may_jump; /* the function may be defined at the point, with a value that is not its limit */
} germ;

/* What the germs of one expansion share. They hold for 0 < t <= radius, unless a fault is set. */
typedef struct
{
    mag_t radius;
    slong max_terms, prec;
    slong unit;  /* the exponent that stands for 1 */
    slong depth; /* epsilon <= exp(-rate t^-depth); 0 until an exponential defines epsilon */
    mag_t rate;
    germ log_epsilon;
    int nesting, branches; /* the depths of the rows' identities, and of selections */
    slong steps;           /* taken so far */
    double pole_orders;    /* of all reciprocals, added up */
    int is_meromorphic;    /* and then the germs also hold for complex t */
    int has_hole;          /* the expression is proved to be undefined at the point */
    int is_too_wide;  /* fault: the terms are right, but the remainders need a smaller radius */
    int has_failed;   /* fault: nothing is known */
    int is_too_short; /* more terms might avoid the failure */
} germ_context;

void germ_init(germ * f);
void germ_clear(germ * f);

static inline int
germ_is_zero(const germ * f)
{
    return f->length == 0 && !f->is_cut;
}

/* The largest monomial of a germ that is not zero. */
static inline germ_monomial
germ_lead(const germ * f)
{
    return f->length > 0 ? f->terms->monomial : f->order;
}

/* A borrowed view of f without its first k terms. */
static inline germ
germ_tail(const germ * f, slong k)
{
    germ tail = *f;
    tail.terms = k > 0 ? f->terms + k : f->terms;
    tail.length -= k;
    return tail;
}

/* m n^e; fails if the exponents are too large, or no multiples of the unit. */
germ_monomial germ_monomial_mul(germ_monomial m, germ_monomial n, const fmpq_t e,
                                germ_context * ctx);
/* Bounds m for 0 < t <= radius; it is infinite if m is unbounded. */
void germ_monomial_bound(mag_t res, germ_monomial m, const mag_t radius, const germ_context * ctx);

/* Each of these adds to res. */
void germ_add_rest(germ * res, const mag_t rest, germ_monomial m, const germ_context * ctx);
void germ_add_term(germ * res, const germ_number * c, germ_monomial m, const germ_context * ctx);
void germ_add_fmpq(germ * res, const fmpq_t c, germ_monomial m, const germ_context * ctx);
void germ_addmul(germ * res, const germ * f, const germ * g, germ_context * ctx);
void germ_addmul_term(germ * res, const germ_number * c, germ_monomial m, const germ * g,
                      germ_context * ctx);
void germ_addmul_si(germ * res, slong c, const germ * g, germ_context * ctx);

/* Bounds |f| over its largest monomial, and |f| itself, for a germ that is not zero. */
void germ_bound(mag_t relative, mag_t size, const germ * f, const germ_context * ctx);
/* Whether f tends to a limit. If so, sets it and a borrowed view of f less its limit. */
int germ_split(germ_number * limit, germ * small, const germ * f, const germ_context * ctx);
/* Sets w, which starts as 0, so that f is its first term times 1 + w, and bounds |w| < 1. Returns
   the sign of f, or fails and returns 0. */
int germ_factor(germ * w, mag_t size, const germ * f, germ_context * ctx);
int germ_sign(const germ * f, germ_context * ctx);

/* For the rest, res starts as 0. */

/* The sum of c_k w^k for all k, from the first len of the c_k, where |c_k| <= bound / disc^k and w
   tends to 0. */
void germ_substitute(germ * res, const germ_number * c, slong len, const mag_t bound,
                     const mag_t disc, const germ * w, germ_context * ctx);
/* The node's function or callback at centre + w, where w tends to 0. Returns 0, and leaves res
   alone, unless it is proved to be analytic at the centre or w is 0. */
int germ_compose(germ * res, const expr_node * node, const germ_number * params,
                 const germ_number * centre, const germ * w, germ_context * ctx);
void germ_pow(germ * res, const germ * f, const fmpq_t e, germ_context * ctx);
void germ_exp(germ * res, const germ * f, germ_context * ctx);
void germ_log(germ * res, const germ * f, germ_context * ctx);
/* The function that a node applies, with these parameters, of u. */
void germ_apply(germ * res, const expr_node * node, const germ_number * params, const germ * u,
                germ_context * ctx);
/* The expression f of x, which may be NULL for a constant. This overwrites res. */
void germ_evaluate(germ * res, const arb_expr_t f, const germ * x, germ_context * ctx);

/* An expression at point + side t. */
typedef struct
{
    germ f;
    germ_context ctx;
} germ_expansion;

void germ_expansion_init(germ_expansion * res, const arb_expr_t f, const arb_expr_t point, int side,
                         const mag_t radius, slong max_terms, slong prec);
void germ_expansion_clear(germ_expansion * e);

/* Whether the function has a limit, which is its value at the point if it has one; and whether
   it then extends to a holomorphic one. Neither depends on the radius. */
int germ_has_limit(const germ_expansion * e);
int germ_is_holomorphic(const germ_expansion * e);
/* Whether two limits are proved to be equal. */
int germ_limits_agree(const germ_expansion * left, const germ_expansion * right);
/* Whether exact arithmetic shows that two constants are equal. */
int germ_constants_agree(const arb_expr_t c, const arb_expr_t d, slong prec);

/* Narrows res, which may not be finite, to the k-th Taylor coefficient in t of a holomorphic
   expansion, on a box. */
void germ_narrow_acb(acb_t res, const germ_expansion * e, const acb_t t, slong k, slong prec);
/* Encloses an expansion that has a limit, for 0 <= lo <= t <= hi. Returns 1 if it is proved not to
 * be negative there, -1 if not positive, or else 0. */
int germ_enclose(arb_t res, const germ_expansion * e, const arf_t lo, const arf_t hi, slong prec);

/* Encloses len Taylor coefficients of f at a constant point, with the zeros that exact arithmetic
   shows. Returns 0 if the point is uncertain, or f may not be analytic there. */
int arb_expr_series_at(arb_poly_t res, const arb_expr_t f, const arb_expr_t point, slong len,
                       slong prec);

#endif
