/* Rewriting that brings removable singularities into view: 1 / x - 1 / sin x as one quotient, and
   u log u, 1 / gamma(u) and exp(-1 / u) as one function each. Values are unchanged wherever both
   expressions are defined; see doc/proofs/expressions.rst, "patches". */

#include "arb_expr_plan/internal.h"

/* `whole` is num / den. */
typedef struct
{
    arb_expr_t num, den, whole;
} fraction;

/* Where the rewriting is to hold. */
typedef struct
{
    const fmpq *lo, *hi;
    slong prec;
} setting;

/* Whether a function of u may be given its limit where u is 0. */
static int
may_extend(const arb_expr_t u, const setting * s)
{
    return arb_expr_has_thin_zeros(u, s->lo, s->hi, s->prec);
}

/* res = a b op c d */
static void
cross(arb_expr_t res, expr_op op, const arb_expr_t a, const arb_expr_t b, const arb_expr_t c,
      const arb_expr_t d)
{
    arb_expr_t t;
    arb_expr_init(t);
    arb_expr_mul(t, c, d);
    arb_expr_mul(res, a, b);
    (op == EXPR_ADD ? arb_expr_add : op == EXPR_SUB ? arb_expr_sub : arb_expr_mul)(res, res, t);
    arb_expr_clear(t);
}

/* The exponent of a square root or of another power with a rational one, or else NULL. */
static const fmpq *
rational_exponent(const expr_node * node)
{
    static const fmpq half = {1, 2};
    if (expr_applies(node, "sqrt"))
        return &half;
    return node->op == EXPR_POW ? arb_expr_rational(node->args + 1) : NULL;
}

/* If v is a product with one factor u^e, e > 0, and all others constant, sets res to v log u. */
static int
absorb_logarithm(arb_expr_t res, const arb_expr_t v, const arb_expr_t u, const setting * s)
{
    arb_expr_t factor, t;
    arb_expr_init(factor);
    arb_expr_init(t);
    arb_expr_set_si(factor, 1);
    const expr_node * node = arb_expr_root(v);
    while (!arb_expr_equal(v, u) &&
           (node->op == EXPR_NEG || (node->op == EXPR_MUL && arb_expr_is_constant(node->args))))
    {
        node->op == EXPR_NEG ? arb_expr_neg(factor, factor)
                             : arb_expr_mul(factor, factor, node->args);
        v = node->args + node->count - 1;
        node = arb_expr_root(v);
    }

    const fmpq * e = rational_exponent(node);
    int is_power = node->count > 0 && arb_expr_equal(node->args, u), found = 1;
    if (arb_expr_equal(v, u))
        arb_expr_call(res, "xlogx", u);
    else if (is_power && node->op == EXPR_POW_UI && node->exponent > 0)
    {
        arb_expr_set_si(t, (slong) node->exponent - 1);
        arb_expr_pow(t, u, t);
        arb_expr_call(res, "xlogx", u);
        arb_expr_mul(res, t, res);
    }
    else if (is_power && e != NULL && fmpq_sgn(e) > 0 && !fmpz_is_one(fmpq_denref(e)))
    {
        arb_expr_set_fmpq(t, e);
        arb_expr_call(res, "xlogx", v);
        arb_expr_div(res, res, t);
    }
    else
        found = 0;
    found = found && may_extend(u, s);
    if (found)
        arb_expr_mul(res, factor, res);
    arb_expr_clear(factor);
    arb_expr_clear(t);
    return found;
}

static int
absorb_either(arb_expr_t res, const arb_expr_t f, const arb_expr_t g, const setting * s)
{
    const expr_node *m = arb_expr_root(f), *n = arb_expr_root(g);
    return (expr_applies(n, "log") && !n->constant && absorb_logarithm(res, f, n->args, s)) ||
           (expr_applies(m, "log") && !m->constant && absorb_logarithm(res, g, m->args, s));
}

/* If g is log u, sets res to f g as (f / u) xlogx(u); for u = |w|, as (f / w) sign(w) xlogx(u). */
static int
divide_logarithm(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    const expr_node * node = arb_expr_root(g);
    if (!expr_applies(node, "log") || node->constant || arb_expr_is_constant(f))
        return 0;
    const arb_expr_struct *u = node->args, *w = u;
    arb_expr_t t;
    arb_expr_init(t);
    arb_expr_call(res, "xlogx", u);
    if (expr_applies(arb_expr_root(u), "abs"))
    {
        w = arb_expr_root(u)->args;
        arb_expr_call(t, "sign", w);
        arb_expr_mul(res, t, res);
    }
    arb_expr_div(t, f, w);
    arb_expr_mul(res, t, res);
    arb_expr_clear(t);
    return 1;
}

/* If g^sign is u^e with a fractional e < 0, sets res to f g^sign as (f / u^n) u^(n + e), for the
   least n that makes the last exponent positive. */
static int
divide_power(arb_expr_t res, const arb_expr_t f, const arb_expr_t g, int sign)
{
    const expr_node * node = arb_expr_root(g);
    const fmpq * e = rational_exponent(node);
    if (e == NULL || sign * fmpq_sgn(e) >= 0 || fmpz_is_one(fmpq_denref(e)) || node->constant ||
        arb_expr_is_constant(f))
        return 0;
    arb_expr_t t;
    fmpq_t n, rest;
    arb_expr_init(t);
    fmpq_init(n);
    fmpq_init(rest);
    fmpq_abs(rest, e);
    fmpz_cdiv_q(fmpq_numref(n), fmpq_numref(rest), fmpq_denref(rest));
    fmpq_sub(rest, n, rest);
    arb_expr_set_fmpq(t, n);
    arb_expr_pow(t, node->args, t);
    arb_expr_div(res, f, t);
    arb_expr_set_fmpq(t, rest);
    arb_expr_pow(t, node->args, t);
    arb_expr_mul(res, res, t);
    arb_expr_clear(t);
    fmpq_clear(n);
    fmpq_clear(rest);
    return 1;
}

/* Either of the last two, for a product or a quotient. */
static int
divide_out(arb_expr_t res, expr_op op, const arb_expr_t f, const arb_expr_t g)
{
    if (op == EXPR_DIV)
        return divide_power(res, f, g, -1);
    return op == EXPR_MUL && (divide_logarithm(res, f, g) || divide_logarithm(res, g, f) ||
                              divide_power(res, f, g, 1) || divide_power(res, g, f, 1));
}

int
arb_expr_is_fractional_bessel(const expr_node * node)
{
    const fmpq * order = arb_expr_rational(node->args);
    return (expr_applies(node, "bessel_j") || expr_applies(node, "bessel_i")) && order != NULL &&
           fmpq_sgn(order) > 0 && !fmpz_is_one(fmpq_denref(order));
}

/* (u / 2)^nu 0F1(nu + 1; -+(u / 2)^2) / gamma(nu + 1), which can be evaluated down to u = 0. */
static void
expand_bessel(arb_expr_t res, const expr_node * node, const arb_expr_t u)
{
    arb_expr_struct t[3] = {{NULL}};
    arb_expr_struct *next = t, *square = t + 1, *half = t + 2;
    arb_expr_set_si(next, 1);
    arb_expr_add(next, next, node->args);
    arb_expr_set_si(square, 2);
    arb_expr_div(half, u, square);
    arb_expr_pow(square, half, square);
    if (expr_applies(node, "bessel_j"))
        arb_expr_neg(square, square);
    arb_expr_apply(res, NULL, "hypgeom_0f1", t, 2);
    arb_expr_call(next, "rgamma", next);
    arb_expr_pow(half, half, node->args);
    arb_expr_mul(res, next, res);
    arb_expr_mul(res, half, res);
    for (int j = 0; j < 3; j++)
        arb_expr_clear(t + j);
}

static void
apply_hidden(arb_expr_t res, const expr_function * row, const arb_expr_t u)
{
    expr_node * node = arb_expr_node_new(EXPR_APPLY, u, 1);
    node->function = row;
    arb_expr_install(res, node);
}

/* exp(num / den) as flat(-den / num) or, unless num is constant, as e flat(den / (den - num)). */
static void
flatten_exponential(arb_expr_t res, const fraction * f)
{
    arb_expr_t u, factor;
    arb_expr_init(u);
    arb_expr_init(factor);
    arb_expr_set_si(factor, 1);
    if (!arb_expr_is_constant(f->num))
    {
        arb_expr_set(u, f->den);
        arb_expr_call(factor, "exp", factor);
    }
    arb_expr_sub(u, u, f->num);
    arb_expr_div(u, f->den, u);
    apply_hidden(res, &arb_expr_flat, u);
    arb_expr_mul(res, factor, res);
    arb_expr_clear(u);
    arb_expr_clear(factor);
}

int
arb_expr_is_quotient(const expr_node * node)
{
    return expr_applies(node, "tan") || expr_applies(node, "gamma") || expr_applies(node, "zeta");
}

/* tan u = sin u / cos u, gamma(u) = 1 / rgamma(u), and zeta(u) is entire over u - 1. */
static void
split_quotient(fraction * res, const expr_node * node, const arb_expr_t u)
{
    if (expr_applies(node, "tan"))
    {
        arb_expr_call(res->num, "sin", u);
        arb_expr_call(res->den, "cos", u);
    }
    else if (expr_applies(node, "gamma"))
    {
        arb_expr_set_si(res->num, 1);
        arb_expr_call(res->den, "rgamma", u);
    }
    else
    {
        apply_hidden(res->num, &arb_expr_regular_zeta, u);
        arb_expr_set_si(res->den, 1);
        arb_expr_sub(res->den, u, res->den);
    }
}

/* Sets num, and den, which starts as 1; returns whether a function was replaced. */
static int
together_step(fraction * values, const expr_step * step, slong i, int bold, const setting * s)
{
    const expr_node * node = step->node;
    fraction *res = values + i, *f = values + step->args[0], *g = values + step->args[1];
    arb_expr_struct args[EXPR_MAX_ARGS];
    if (node->constant || node->count == 0)
        arb_expr_set(res->num, &step->expr);
    else if ((node->op == EXPR_MUL && absorb_either(res->num, f->whole, g->whole, s)) ||
             (bold && divide_out(res->num, node->op, f->whole, g->whole)))
        return 1;
    else if (arb_expr_is_fractional_bessel(node))
    {
        expand_bessel(res->num, node, g->whole);
        return 1;
    }
    else if (bold && expr_applies(node, "exp") && !arb_expr_is_constant(f->den) &&
             may_extend(f->den, s))
    {
        flatten_exponential(res->num, f);
        return 1;
    }
    else if (arb_expr_is_quotient(node))
        split_quotient(res, node, f->whole);
    else if (node->op == EXPR_DIV && expr_applies(arb_expr_root(node->args + 1), "gamma") &&
             !arb_expr_is_constant(g->den) && may_extend(g->den, s))
    {
        arb_expr_mul(res->num, f->num, g->den);
        arb_expr_set(res->den, f->den);
        return 1;
    }
    else if (node->op == EXPR_MUL)
    {
        arb_expr_mul(res->num, f->num, g->num);
        arb_expr_mul(res->den, f->den, g->den);
    }
    else if (node->op == EXPR_ADD || node->op == EXPR_SUB)
    {
        cross(res->num, node->op, f->num, g->den, g->num, f->den);
        arb_expr_mul(res->den, f->den, g->den);
    }
    else if (node->op == EXPR_DIV && !arb_expr_is_constant(g->whole))
    {
        /* The divisor's own denominator stays, so that its zeros are still examined. */
        cross(res->num, EXPR_MUL, f->num, g->den, g->den, res->den);
        cross(res->den, EXPR_MUL, f->den, g->num, g->den, res->den);
    }
    else if (node->op == EXPR_NEG || node->op == EXPR_DIV ||
             (node->op == EXPR_POW_UI && node->exponent > 0))
    {
        arb_expr_rebuild(res->num, node, (const arb_expr_struct[]){*f->num, *g->whole});
        node->op == EXPR_POW_UI ? arb_expr_rebuild(res->den, node, f->den)
                                : arb_expr_set(res->den, f->den);
    }
    else
    {
        for (int j = 0; j < node->count; j++)
            args[j] = *values[step->args[j]].whole;
        arb_expr_rebuild(res->num, node, args);
    }
    return 0;
}

slong
arb_expr_together(arb_expr_t res, const expr_tape * tape, const fmpq_t lo, const fmpq_t hi,
                  int bold)
{
    const expr_listing * list = &tape->list;
    const setting s = {lo, hi, tape->goal};
    fraction * values = flint_calloc(list->length, sizeof(fraction));
    slong replaced = 0;
    for (slong i = 0; i < list->length; i++)
    {
        arb_expr_set_si(values[i].den, 1);
        replaced += together_step(values, list->steps + i, i, bold, &s);
        arb_expr_div(values[i].whole, values[i].num, values[i].den);
    }
    arb_expr_set(res, values[list->length - 1].whole);
    for (slong i = 0; i < list->length; i++)
    {
        arb_expr_clear(values[i].num);
        arb_expr_clear(values[i].den);
        arb_expr_clear(values[i].whole);
    }
    flint_free(values);
    return replaced;
}
