#include "arb_expr/internal.h"

/* Past this, an expression no longer counts as a polynomial. */
#define MAX_DEGREE (WORD_MAX / 4)

static const expr_node zero = {
    .op = EXPR_RATIONAL, .constant = 1, .total = 1, .rational = {{0, 1}}};

const expr_node *
arb_expr_root(const arb_expr_t f)
{
    return f->root == NULL ? &zero : f->root;
}

const fmpq *
arb_expr_rational(const arb_expr_t f)
{
    const expr_node * node = arb_expr_root(f);
    return node->op == EXPR_RATIONAL ? node->rational : NULL;
}

arb_expr_struct *
arb_expr_vec_init(slong length)
{
    return flint_calloc(FLINT_MAX(length, 1), sizeof(arb_expr_struct));
}

void
arb_expr_vec_clear(arb_expr_struct * v, slong length)
{
    for (slong i = 0; i < length; i++)
        arb_expr_clear(v + i);
    flint_free(v);
}

expr_node *
arb_expr_node_new(expr_op op, const arb_expr_struct * args, int count)
{
    expr_node * node = flint_malloc(sizeof(expr_node));
    *node = (expr_node){.op = op, .count = count};
    atomic_init(&node->references, 1);
    for (int i = 0; i < count; i++)
        arb_expr_set(node->args + i, args + i);
    return node;
}

static slong
degree_of(const expr_node * node)
{
    if (node->constant)
        return 0;
    if (node->op == EXPR_VARIABLE)
        return 1;

    slong m = arb_expr_root(node->args)->degree, n = arb_expr_root(node->args + 1)->degree;
    if (m < 0 || n < 0)
        return -1;
    switch (node->op)
    {
        case EXPR_NEG:
        case EXPR_ADD:
        case EXPR_SUB:
            return FLINT_MAX(m, n);
        case EXPR_MUL:
            return m + n <= MAX_DEGREE ? m + n : -1;
        case EXPR_DIV:
            return arb_expr_is_constant(node->args + 1) ? m : -1;
        case EXPR_POW_UI:
            return m == 0 || node->exponent <= (ulong) (MAX_DEGREE / m) ? m * (slong) node->exponent
                                                                        : -1;
        default:
            return -1;
    }
}

/* Whether the operation is defined for all values of its arguments. */
static int
is_total(const expr_node * node)
{
    const expr_node * second = arb_expr_root(node->args + 1);
    switch (node->op)
    {
        case EXPR_BALL:
            return arb_is_finite(node->ball);
        case EXPR_DIV:
            return second->op == EXPR_PI ||
                   (second->op == EXPR_RATIONAL && !fmpq_is_zero(second->rational));
        case EXPR_CALLBACK:
        case EXPR_POW:
            return 0;
        case EXPR_APPLY:
            return node->function->domain == EXPR_ENTIRE || node->function->domain == EXPR_KINK ||
                   node->function->domain == EXPR_STRIP;
        default:
            return 1;
    }
}

static ulong
mix(ulong hash, ulong word)
{
    hash = (hash ^ word) * (ulong) 0x9e3779b97f4a7c15ULL + 1;
    return hash ^ (hash >> (FLINT_BITS / 2));
}

/* A hash of what the node holds besides its arguments. An unknown is told by its address. */
static ulong
own_hash(const expr_node * node)
{
    const ulong prime = 2147483629;
    switch (node->op)
    {
        case EXPR_RATIONAL:
            return mix(mix(0, fmpz_fdiv_ui(fmpq_numref(node->rational), prime)),
                       fmpz_fdiv_ui(fmpq_denref(node->rational), prime));
        case EXPR_BALL:
        case EXPR_WITHIN:
            return (ulong) node;
        case EXPR_CALLBACK:
            return (ulong) node->callback.param;
        case EXPR_OTHER_VARIABLE:
            return (ulong) node->last_variable;
        case EXPR_POW_UI:
            return node->exponent;
        case EXPR_APPLY:
            return (ulong) node->function;
        default:
            return 0;
    }
}

void
arb_expr_install(arb_expr_t res, expr_node * node)
{
    node->has_first_variable = node->op == EXPR_VARIABLE || node->op == EXPR_CALLBACK;
    node->constant = !node->has_first_variable && node->op != EXPR_OTHER_VARIABLE;
    node->uncertain =
        node->op == EXPR_WITHIN || (node->op == EXPR_BALL && !arb_is_exact(node->ball));
    node->total = is_total(node);
    node->hash = mix(mix(0, node->op), own_hash(node));
    for (int i = 0; i < node->count; i++)
    {
        const expr_node * arg = arb_expr_root(node->args + i);
        node->constant &= arg->constant;
        node->has_first_variable |= arg->has_first_variable;
        node->last_variable = FLINT_MAX(node->last_variable, arg->last_variable);
        node->uncertain |= arg->uncertain;
        node->total &= arg->total;
        node->hash = mix(node->hash, arg->hash);
    }
    node->degree = degree_of(node);
    arb_expr_clear(res);
    res->root = node;
}

void
arb_expr_combine(arb_expr_t res, expr_op op, expr_rational_op fold, const arb_expr_t f,
                 const arb_expr_t g)
{
    const fmpq *p = arb_expr_rational(f), *q = arb_expr_rational(g);
    if (fold == NULL || p == NULL || q == NULL ||
        expr_rational_bits(p) + expr_rational_bits(q) > EXPR_FOLD_BITS)
    {
        const arb_expr_struct args[] = {*f, *g};
        arb_expr_install(res, arb_expr_node_new(op, args, 2));
        return;
    }
    fmpq_t c;
    fmpq_init(c);
    fold(c, p, q);
    arb_expr_set_fmpq(res, c);
    fmpq_clear(c);
}

void
arb_expr_rebuild(arb_expr_t res, const expr_node * node, const arb_expr_struct * args)
{
    if (node->op == EXPR_POW_UI)
    {
        arb_expr_pow_ui(res, args, node->exponent);
        return;
    }
    expr_node * copy = arb_expr_node_new(node->op, args, node->count);
    if (node->op == EXPR_APPLY)
        copy->function = node->function;
    arb_expr_install(res, copy);
}
