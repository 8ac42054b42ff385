/* No simplification here changes the set on which an expression is defined. */

#include "arb_expr/function.h"

typedef void (*rational_op)(fmpq_t, const fmpq_t, const fmpq_t);

static void
combine(arb_expr_t res, expr_op op, const arb_expr_t f, const arb_expr_t g)
{
    const arb_expr_struct args[] = {*f, *g};
    arb_expr_install(res, arb_expr_node_new(op, args, 2));
}

/* Folds two rationals of manageable size, and otherwise makes a node. */
static void
fold_or_combine(arb_expr_t res, expr_op op, rational_op fold, const arb_expr_t f,
                const arb_expr_t g)
{
    const fmpq *p = arb_expr_rational(f), *q = arb_expr_rational(g);
    if (p == NULL || q == NULL || expr_rational_bits(p) + expr_rational_bits(q) > EXPR_FOLD_BITS)
    {
        combine(res, op, f, g);
        return;
    }
    fmpq_t c;
    fmpq_init(c);
    fold(c, p, q);
    arb_expr_set_fmpq(res, c);
    fmpq_clear(c);
}

static int
is_one(const arb_expr_t f)
{
    const fmpq * c = arb_expr_rational(f);
    return c != NULL && fmpq_is_one(c);
}

void
arb_expr_neg(arb_expr_t res, const arb_expr_t f)
{
    const expr_node * node = arb_expr_root(f);
    if (node->op == EXPR_RATIONAL)
    {
        fmpq_t c;
        fmpq_init(c);
        fmpq_neg(c, node->rational);
        arb_expr_set_fmpq(res, c);
        fmpq_clear(c);
    }
    else if (node->op == EXPR_NEG)
        arb_expr_set(res, node->args);
    else
        arb_expr_install(res, arb_expr_node_new(EXPR_NEG, f, 1));
}

void
arb_expr_add(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if (arb_expr_is_zero(f))
        arb_expr_set(res, g);
    else if (arb_expr_is_zero(g))
        arb_expr_set(res, f);
    else
        fold_or_combine(res, EXPR_ADD, fmpq_add, f, g);
}

void
arb_expr_sub(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if (arb_expr_is_zero(f))
        arb_expr_neg(res, g);
    else if (arb_expr_is_zero(g))
        arb_expr_set(res, f);
    else if (f->root == g->root && f->root->total)
        arb_expr_clear(res);
    else
        fold_or_combine(res, EXPR_SUB, fmpq_sub, f, g);
}

void
arb_expr_mul(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if ((arb_expr_is_zero(f) && arb_expr_root(g)->total) ||
        (arb_expr_is_zero(g) && arb_expr_root(f)->total))
        arb_expr_clear(res);
    else if (is_one(f))
        arb_expr_set(res, g);
    else if (is_one(g))
        arb_expr_set(res, f);
    else
        fold_or_combine(res, EXPR_MUL, fmpq_mul, f, g);
}

void
arb_expr_div(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    if (is_one(g))
        arb_expr_set(res, f);
    else if (arb_expr_is_zero(g))
        combine(res, EXPR_DIV, f, g);
    else
        fold_or_combine(res, EXPR_DIV, fmpq_div, f, g);
}

static void
pow_ui(arb_expr_t res, const arb_expr_t f, ulong n)
{
    const fmpq * c = arb_expr_rational(f);
    if (n == 1)
        arb_expr_set(res, f);
    else if (n == 0 && arb_expr_root(f)->total)
        arb_expr_set_si(res, 1);
    else if (c != NULL && n <= (ulong) (EXPR_FOLD_BITS / expr_rational_bits(c)))
    {
        fmpq_t power;
        fmpq_init(power);
        fmpq_pow_si(power, c, (slong) n);
        arb_expr_set_fmpq(res, power);
        fmpq_clear(power);
    }
    else
    {
        expr_node * node = arb_expr_node_new(EXPR_POW_UI, f, 1);
        node->exponent = n;
        arb_expr_install(res, node);
    }
}

void
arb_expr_rebuild(arb_expr_t res, const expr_node * node, const arb_expr_struct * args)
{
    if (node->op == EXPR_POW_UI)
    {
        pow_ui(res, args, node->exponent);
        return;
    }
    expr_node * copy = arb_expr_node_new(node->op, args, node->count);
    if (node->op == EXPR_APPLY)
        copy->function = node->function;
    arb_expr_install(res, copy);
}

void
arb_expr_pow(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    const fmpq * e = arb_expr_rational(g);
    arb_expr_t t;
    arb_expr_init(t);

    if (e != NULL && fmpz_is_one(fmpq_denref(e)) && fmpz_bits(fmpq_numref(e)) < FLINT_BITS - 1)
    {
        slong n = fmpz_get_si(fmpq_numref(e));
        pow_ui(res, f, FLINT_ABS(n));
        if (n < 0)
        {
            arb_expr_set_si(t, 1);
            arb_expr_div(res, t, res);
        }
    }
    else if (e != NULL && fmpz_is_one(fmpq_numref(e)) && fmpz_equal_si(fmpq_denref(e), 2))
        arb_expr_call(res, "sqrt", f);
    else if (arb_expr_is_constant(g))
        combine(res, EXPR_POW, f, g);
    else
    {
        arb_expr_call(t, "log", f);
        arb_expr_mul(t, g, t);
        arb_expr_call(res, "exp", t);
    }
    arb_expr_clear(t);
}
