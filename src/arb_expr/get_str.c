#include "arb_expr/internal.h"
#include "base/text.h"

/* Sharing lets a small graph stand for an astronomically long text. */
#define MAX_LENGTH 1000000
#define MAX_DEPTH 1000

/* How tightly an operation binds. */
typedef enum
{
    SUM,
    PRODUCT,
    POWER,
    ATOM
} binding;

typedef struct
{
    chebarb_text_struct * out;
    slong digits, depth;
} printer;

static void put(printer * p, const arb_expr_t f, binding least);

static binding
binding_of(const expr_node * node)
{
    if (node->op == EXPR_RATIONAL && fmpq_sgn(node->rational) >= 0)
        return fmpz_is_one(fmpq_denref(node->rational)) ? ATOM : PRODUCT;
    if (node->op == EXPR_RATIONAL || node->op == EXPR_BALL || node->op == EXPR_NEG ||
        node->op == EXPR_ADD || node->op == EXPR_SUB)
        return SUM;
    if (node->op == EXPR_MUL || node->op == EXPR_DIV)
        return PRODUCT;
    return node->op == EXPR_POW || node->op == EXPR_POW_UI ? POWER : ATOM;
}

static void
put_binary(printer * p, const expr_node * node, binding left, const char * sign, binding right)
{
    put(p, node->args, left);
    chebarb_text_append(p->out, sign);
    put(p, node->args + 1, right);
}

static void
put_arguments(printer * p, const expr_node * node, const char * name, const char * after_first)
{
    chebarb_text_printf(p->out, "%s(", name);
    for (int i = 0; i < node->count; i++)
    {
        put(p, node->args + i, SUM);
        chebarb_text_printf(p->out, "%s%s", i == 0 ? after_first : "",
                            i + 1 < node->count ? ", " : ")");
    }
}

static void
put_node(printer * p, const expr_node * node)
{
    switch (node->op)
    {
        case EXPR_RATIONAL:
            chebarb_text_take(p->out, fmpq_get_str(NULL, 10, node->rational));
            break;
        case EXPR_BALL:
            chebarb_text_ball(p->out, node->ball, p->digits);
            break;
        case EXPR_WITHIN:
            chebarb_text_append(p->out, "[");
            put_binary(p, node, SUM, " +/- ", PRODUCT);
            chebarb_text_append(p->out, "]");
            break;
        case EXPR_PI:
            chebarb_text_append(p->out, "pi");
            break;
        case EXPR_VARIABLE:
            chebarb_text_append(p->out, "x");
            break;
        case EXPR_OTHER_VARIABLE:
            chebarb_text_printf(p->out, "x%ld", (long) node->last_variable);
            break;
        case EXPR_CALLBACK:
            chebarb_text_append(p->out, "callback(x)");
            break;
        case EXPR_NEG:
            chebarb_text_append(p->out, "-");
            put(p, node->args, POWER);
            break;
        case EXPR_ADD:
        case EXPR_SUB:
            put_binary(p, node, SUM, node->op == EXPR_ADD ? " + " : " - ", PRODUCT);
            break;
        case EXPR_MUL:
        case EXPR_DIV:
            put_binary(p, node, PRODUCT, node->op == EXPR_MUL ? "*" : "/", POWER);
            break;
        case EXPR_POW_UI:
            put(p, node->args, ATOM);
            chebarb_text_printf(p->out, "^%lu", (unsigned long) node->exponent);
            break;
        case EXPR_POW:
            put_binary(p, node, ATOM, "^", ATOM);
            break;
        case EXPR_APPLY:
            put_arguments(p, node, node->function->name, "");
            break;
        case EXPR_SELECT:
            put_arguments(p, node, "if", " > 0");
            break;
    }
}

/* In brackets if f binds less tightly than `least`. */
static void
put(printer * p, const arb_expr_t f, binding least)
{
    const expr_node * node = arb_expr_root(f);
    const int bracketed = binding_of(node) < least;

    if (p->depth >= MAX_DEPTH || p->out->length >= MAX_LENGTH)
    {
        chebarb_text_append(p->out, "...");
        return;
    }
    p->depth++;
    chebarb_text_append(p->out, bracketed ? "(" : "");
    put_node(p, node);
    chebarb_text_append(p->out, bracketed ? ")" : "");
    p->depth--;
}

char *
arb_expr_get_str(const arb_expr_t f, slong digits)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    put(&(printer){.out = out, .digits = digits}, f, SUM);
    return chebarb_text_finish(out);
}

void
arb_expr_fprintd(FILE * file, const arb_expr_t f, slong digits)
{
    chebarb_write_and_free(file, arb_expr_get_str(f, digits));
}

void
arb_expr_printd(const arb_expr_t f, slong digits)
{
    arb_expr_fprintd(stdout, f, digits);
}
