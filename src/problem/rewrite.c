/* Notation that can only be told once the text's own names are known: dy/dx becomes y', Sin[x]
   becomes Sin(x), and 0x1p-2 becomes one number. Where the text defines dx or x1p, they keep their
   plain meaning. */

#include <string.h>
#include "problem/reader.h"

/* The digits' value, and 0 if there are none, or more than any order has. */
static int
read_order(const char ** s)
{
    const size_t length = strspn(*s, "0123456789");
    int order = 0;

    for (size_t i = 0; i < length && length <= 3; i++)
        order = 10 * order + *(*s)++ - '0';
    return order;
}

/* Passes "^2" or "^(2)", and returns the exponent; 1 if there is none, and 0 if it is another. */
static int
pass_exponent(const chebarb_token ** at, const chebarb_reader * r)
{
    if ((*at)->kind != '^')
        return 1;

    const int bracket = (*at)[1].kind == '(';
    const chebarb_token * number = *at + 1 + bracket;
    const char *start = r->text->chars + number->start, *s = start;
    const int order = number->kind == TOKEN_NUMBER ? read_order(&s) : 0;

    if (order == 0 || s != start + number->length || (bracket && number[1].kind != ')'))
        return 0;
    *at = number + 1 + bracket;
    return order;
}

/* Passes "/dx^2", "/d x^2" or "/dx2" if that comes next, with this order. */
static int
pass_denominator(const chebarb_token ** at, const chebarb_reader * r, int order)
{
    const chebarb_token * t = *at + 1;
    const char * variable = symbol_of(r, r->variable)->name;
    const size_t length = strlen(variable);

    if ((*at)->kind != '/' || !is_unused(r, t) || symbol_of(r, t)->name[0] != 'd')
        return 0;

    const char * name = symbol_of(r, t)->name + 1;

    if (*name == '\0' && t[1].kind == TOKEN_NAME && t[1].primes == 0)
        name = symbol_of(r, ++t)->name;
    if (strncmp(name, variable, length) != 0)
        return 0;
    name += length;
    t++;
    if ((*name == '\0' ? pass_exponent(&t, r) : read_order(&name)) != order || *name != '\0')
        return 0;
    *at = t;
    return 1;
}

/* A statement is rewritten in place, as it never grows. */
typedef struct
{
    chebarb_reader * r;
    const chebarb_token * at;
    chebarb_token *first, *out;
    /* For each open bracket: n after "d^n/dx^n", -n after "d^n" alone, and otherwise 0. */
    short orders[CHEBARB_NESTING_LIMIT + 1];
    short pending;
    char is_rounded[CHEBARB_NESTING_LIMIT + 1]; /* it was a square one */
    int depth;
} rewriter;

static int
add_primes(const rewriter * w, chebarb_token * t, int order)
{
    t->primes = (uint16_t) (t->primes + order);
    return t->primes <= ARB_LODE_ORDER_LIMIT ||
           chebarb_reader_fail(w->r, t->start, "a derivative's order is past the limit of %d",
                               ARB_LODE_ORDER_LIMIT);
}

/* Puts the name with its primes in the place of the tokens up to `next`. */
static int
emit_derivative(rewriter * w, chebarb_token name, int order, const chebarb_token * next)
{
    name.gap = w->out > w->first && w->out[-1].kind <= TOKEN_CHEBYSHEV
                   ? FLINT_MAX(w->at->gap, GAP_SPACE)
                   : w->at->gap;
    w->at = next;
    *w->out = name;
    return add_primes(w, w->out++, order);
}

/* Drops the tokens before the bracket, whose end is to get the primes. */
static void
defer_primes(rewriter * w, int order, const chebarb_token * bracket)
{
    const int kind = w->out > w->first ? w->out[-1].kind : '=';
    const chebarb_token times = {.start = w->at->start, .kind = '*'};

    if (kind == TOKEN_NAME || kind == TOKEN_NUMBER || kind == ')' || kind == ']' ||
        kind == TOKEN_PRIMES)
        *w->out++ = times;
    w->pending = (short) order;
    w->at = bracket;
}

/* The name that follows the d, and any digits, in a token such as dy or d2y. */
static int
split_name(chebarb_token * name, chebarb_reader * r, const chebarb_token * t)
{
    const char *start = r->text->chars + t->start, *s = start + 1;
    const int order = is_digit(*s) ? read_order(&s) : 1;

    *name = *t;
    name->start += (int32_t) (s - start);
    name->length -= (int32_t) (s - start);
    if (name->length == 0 || is_digit(*s))
        return 0;
    chebarb_reader_intern(r, name);
    return name->kind == TOKEN_NAME ? order : 0;
}

/* Whether "d/dx" can mean only this name, before the token `next`: d/dx y*z is ambiguous. */
static int
is_whole_operand(const chebarb_reader * r, const chebarb_token * name, const chebarb_token * next)
{
    if (is_at_variable(r, next) && chebarb_function_named(symbol_of(r, name)->name) == NULL)
        next += 3;
    return next->kind == TOKEN_END || strchr("+-=),", next->kind) != NULL;
}

/* Rewrites a derivative in Leibniz's notation if one starts here. Returns 0 on failure. */
static int
rewrite_leibniz(rewriter * w)
{
    chebarb_reader * r = w->r;
    const chebarb_token * t = w->at + 1;
    chebarb_token name;

    if (!is_unused(r, w->at) || symbol_of(r, w->at)->name[0] != 'd' ||
        (w->out > w->first && (w->out[-1].kind == '/' || w->out[-1].kind == '^')))
        return 1;
    if (w->at->length > 1)
    {
        const int order = t->kind == '/' ? split_name(&name, r, w->at) : 0;

        return order == 0 || !pass_denominator(&t, r, order) || emit_derivative(w, name, order, t);
    }

    const int order = pass_exponent(&t, r);
    const int is_operator = order > 0 && pass_denominator(&t, r, order);

    if (order > 0 && t->kind == '(')
        defer_primes(w, is_operator ? order : -order, t);
    else if (order > 0 && t->kind == TOKEN_NAME)
    {
        name = *t++;
        if (is_operator ? is_whole_operand(r, &name, t) : pass_denominator(&t, r, order))
            return emit_derivative(w, name, order, t);
    }
    return 1;
}

/* Makes one token of those that spell a hexadecimal number. */
static void
rewrite_hexadecimal(rewriter * w)
{
    const chebarb_token * t = w->at;

    if (t->kind != TOKEN_NUMBER || t->length != 1 || !is_unused(w->r, t + 1))
        return;

    const slong length = chebarb_hexadecimal_length(w->r->text->chars + t->start);

    while (t[1].kind != TOKEN_END && t[1].start < w->at->start + length)
        t++;
    if (length == 0 || t->start + t->length != w->at->start + length || t->primes > 0)
        return;
    *w->out = *w->at;
    w->out++->length = (int32_t) length;
    w->at = t + 1;
}

/* Whether a square bracket after the token holds arguments, as in Mathematica. */
static int
takes_arguments(const chebarb_reader * r, const chebarb_token * t)
{
    if (t->kind != TOKEN_NAME)
        return 0;

    const chebarb_symbol * symbol = symbol_of(r, t);

    return t->primes > 0 || symbol->has_parameter ||
           (symbol->kind == SYMBOL_FREE &&
            (symbol->has_prime || chebarb_function_named(symbol->name) != NULL));
}

static void
make_round(const rewriter * w, chebarb_token * t)
{
    t->kind = w->r->text->chars[t->start] = t->kind == '[' ? '(' : ')';
}

static int
copy_token(rewriter * w)
{
    chebarb_token * t = w->out++;

    *t = *w->at++;
    if (t->kind == '(' || t->kind == '[')
    {
        w->is_rounded[w->depth] = (char) (t->kind == '[' && t > w->first && t->gap == GAP_NONE &&
                                          takes_arguments(w->r, t - 1));
        if (w->is_rounded[w->depth])
            make_round(w, t);
        w->orders[w->depth++] = w->pending;
    }
    w->pending = 0;
    if (t->kind != ')' && t->kind != ']')
        return 1;

    const int order = w->orders[--w->depth];

    if (w->is_rounded[w->depth])
        make_round(w, t);
    if (order < 0 && !pass_denominator(&w->at, w->r, -order))
        return chebarb_reader_fail(w->r, t->start,
                                   "unknown function \"d\"; write a derivative as d(p*y')/dx or "
                                   "(p*y')'");
    if (order == 0)
        return 1;
    *w->out = (chebarb_token){.start = t->start, .kind = TOKEN_PRIMES};
    return add_primes(w, w->out++, FLINT_ABS(order));
}

int
chebarb_reader_rewrite(chebarb_reader * r, slong first, slong * end)
{
    rewriter w = {.r = r, .at = r->tokens + first};

    w.first = w.out = r->tokens + first;
    while (w.at->kind != TOKEN_END)
    {
        const chebarb_token * at = w.at;

        if (r->variable != NULL && !rewrite_leibniz(&w))
            return 0;
        if (w.at == at)
            rewrite_hexadecimal(&w);
        if (w.at == at && !copy_token(&w))
            return 0;
    }
    *w.out = *w.at;
    *end = w.out - r->tokens;
    return 1;
}
