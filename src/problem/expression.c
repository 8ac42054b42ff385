/* Sums, products and powers, by recursive descent. The operands live on the reader's own stack, so
   a level of nesting takes little of the thread's, and nothing needs freeing on failure. */

#include <string.h>
#include "problem/reader.h"

/* Long sums are added in blocks of so many terms, so that a sum of fractions whose denominator
   grows with each term costs few operations on large numbers. */
#define BLOCK_LENGTH 256

/* So many tokens before a bracket are searched for a function that could take it as its argument.
 */
#define LOOK_BACK 64

chebarb_form *
chebarb_reader_push(chebarb_reader * r)
{
    const slong old = r->stack_alloc;

    r->stack = chebarb_reader_grow(r->stack, &r->stack_alloc, FLINT_MAX(r->height + 1, 8),
                                   sizeof *r->stack);
    for (slong i = old; i < r->stack_alloc; i++)
        chebarb_form_init(r->stack + i);
    return r->stack + r->height++;
}

void
chebarb_reader_pop(arb_expr_struct * res, chebarb_reader * r)
{
    if (res != NULL)
        arb_expr_swap(res, top_of(r)->known);
    chebarb_form_zero(top_of(r));
    r->height--;
}

int
chebarb_reader_spend(chebarb_reader * r, slong work)
{
    r->work += work;
    return r->work <= chebarb_work_limit(r->text) ||
           chebarb_reader_fail(r, r->at->start,
                               "the lets, products and powers expand past the limit of %ld steps",
                               (long) chebarb_work_limit(r->text));
}

/* Counts the work that making the top form may have taken. */
static int
pay_for_top(chebarb_reader * r)
{
    const chebarb_form * f = top_of(r);
    slong work = f->length + chebarb_number_cost(f->known);

    for (slong i = 0; i < f->length; i++)
        work += chebarb_number_cost(f->terms[i].weight);
    return work == 0 || chebarb_reader_spend(r, work);
}

static int
refuse_nonlinear(const chebarb_reader * r, const chebarb_token * sign, const char * what)
{
    return chebarb_reader_fail(r, sign->start,
                               "nonlinear term: %s; equations and conditions must be linear in "
                               "the unknowns",
                               what);
}

static int read_signed(chebarb_reader * r);

/* Whether the token is the name e, standing for Euler's number. */
static int
is_euler(const chebarb_reader * r, const chebarb_token * token)
{
    return token->kind == TOKEN_NAME && symbol_of(r, token)->kind == SYMBOL_FREE &&
           strcmp(symbol_of(r, token)->name, "e") == 0;
}

static int
read_power(chebarb_reader * r)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_operand(r))
        return 0;
    if (r->at->kind != '^')
        return 1;

    const chebarb_token * sign = r->at++;

    if (!read_signed(r))
        return 0;

    chebarb_form *exponent = top_of(r), *base = exponent - 1;

    if (base->length > 0)
        return refuse_nonlinear(r, sign,
                                "a power of an unknown (derivatives take primes, as y''')");
    if (exponent->length > 0)
        return refuse_nonlinear(r, sign, "an unknown in an exponent");
    if (is_euler(r, first))
        arb_expr_apply(base->known, NULL, "exp", exponent->known, 1);
    else
        arb_expr_pow(base->known, base->known, exponent->known);
    chebarb_reader_pop(NULL, r);
    return 1;
}

/* Every recursion passes through here. */
static int
read_signed(chebarb_reader * r)
{
    int negative = 0;

    if (r->depth > CHEBARB_NESTING_LIMIT)
        return chebarb_reader_fail(r, r->at->start,
                                   "brackets, powers and calls nest deeper than the limit of %d",
                                   CHEBARB_NESTING_LIMIT);
    for (; r->at->kind == '+' || r->at->kind == '-'; r->at++)
        negative ^= r->at->kind == '-';
    r->depth++;
    if (!read_power(r))
        return 0;
    r->depth--;
    if (negative)
        chebarb_form_neg(top_of(r));
    return pay_for_top(r);
}

/* Replaces the two top forms by their product or quotient. */
static int
combine_factors(chebarb_reader * r, const chebarb_token * sign)
{
    chebarb_form *g = top_of(r), *f = g - 1;

    if (g->length > 0 && sign->kind == '/')
        return refuse_nonlinear(r, sign, "a division by an unknown");
    if (g->length > 0 && f->length > 0)
        return refuse_nonlinear(r, sign, "a product of unknowns");
    if (sign->kind == '/' && arb_expr_is_zero(g->known))
        return chebarb_reader_fail(r, sign->start, "division by zero");
    if (g->length > 0)
        chebarb_form_swap(f, g);
    if (chebarb_form_find(f, 0) != NULL && !arb_expr_is_constant(g->known))
        return chebarb_reader_fail(r, sign->start,
                                   "a value at a point, or an integral, can only be multiplied "
                                   "by a constant");
    chebarb_form_scale(f, sign->kind == '/' ? arb_expr_div : arb_expr_mul, g->known);
    chebarb_reader_pop(NULL, r);
    return pay_for_top(r);
}

/* Whether the factor that ends before `end` ends in an exponent without brackets. */
static int
ends_in_bare_exponent(const chebarb_token * first, const chebarb_token * end)
{
    const chebarb_token * token = end - 1;

    if (token == first || token->kind == ')' || token->kind == ']')
        return 0;
    for (token--; token > first && (token->kind == '+' || token->kind == '-');)
        token--;
    return token->kind == '^';
}

/* Whether the bracket that comes next could hold the argument of a function in the factor before
 * it, as in k^(2)(x) and (p + q)(x). */
static int
may_be_argument(const chebarb_reader * r, const chebarb_token * factor)
{
    const int at_variable = is_at_variable(r, r->at);

    for (const chebarb_token * t = r->at - FLINT_MIN(r->at - factor, LOOK_BACK); t < r->at; t++)
    {
        if (t->kind != TOKEN_NAME || t[1].kind == '(')
            continue;

        const chebarb_symbol * symbol = symbol_of(r, t);

        if (symbol->has_parameter && (at_variable || (t[1].kind == '^' && r->at->gap < GAP_SPACE)))
            return 1;
        if (at_variable && (symbol->kind == SYMBOL_UNKNOWN || let_varies(symbol)))
            return 1;
    }
    return 0;
}

/* Checks a product that has no sign, whose left factor starts at `factor`. */
static int
check_juxtaposition(const chebarb_reader * r, const chebarb_token * factor, int is_divisor)
{
    if (r->at->kind == TOKEN_NUMBER)
        return chebarb_reader_fail(r, r->at->start,
                                   "an operator is missing before this number; numbers hold no "
                                   "spaces, and a power is written as x^2");
    if (is_divisor)
        return chebarb_reader_fail(r, r->at->start,
                                   "a product without * after a division is ambiguous; for 1/2x "
                                   "write 1/(2*x) or (1/2)*x");
    if (r->at->kind == '(' && may_be_argument(r, factor))
        return chebarb_reader_fail(r, r->at->start,
                                   "this bracket could be an argument or a factor; write k(x)^2 "
                                   "for the square of a function k, or * for a product");
    if (r->at->gap < GAP_SPACE && ends_in_bare_exponent(factor, r->at))
        return chebarb_reader_fail(r, r->at->start,
                                   "a product without * after an exponent is ambiguous; for x^2y "
                                   "write x^(2*y) or x^2*y");
    if (r->at->gap == GAP_LINE)
        return chebarb_reader_fail(r, r->at->start,
                                   "an operator or a comma is missing at the start of this line");
    return 1;
}

static int
starts_factor(int kind)
{
    return kind == TOKEN_NAME || kind == TOKEN_NUMBER || kind == TOKEN_INTEGRAL || kind == '(';
}

static int
read_product(chebarb_reader * r)
{
    const chebarb_token * factor = r->at;

    if (!read_signed(r))
        return 0;
    for (int is_divisor = 0;;)
    {
        const chebarb_token * sign = r->at;

        if (sign->kind == '*' || sign->kind == '/')
            r->at++;
        else if (!starts_factor(sign->kind))
            return 1;
        else if (!check_juxtaposition(r, factor, is_divisor))
            return 0;
        factor = r->at;
        is_divisor = sign->kind == '/';
        if (!read_signed(r) || !combine_factors(r, sign))
            return 0;
    }
}

/* Replaces the two top forms by their sum or difference. */
static int
combine_terms(chebarb_reader * r, int subtract)
{
    chebarb_form_absorb(top_of(r) - 1, top_of(r), subtract);
    chebarb_reader_pop(NULL, r);
    return chebarb_reader_spend(r, chebarb_number_cost(top_of(r)->known));
}

/* Refuses a "+-" that may be meant as +/-: one before a space, or between a constant and a last
 * number. Programs that join terms write "1+-2*x", which stands. */
static int
check_plus_minus(const chebarb_reader * r, int after_constant)
{
    const chebarb_token * t = r->at;

    if (t->kind != '+' || t[1].kind != '-' || t[1].gap != GAP_NONE || t[2].kind == TOKEN_END)
        return 1;

    const int is_last_number =
        t[2].kind == TOKEN_NUMBER && (t[3].kind == TOKEN_END || strchr("=,)]", t[3].kind) != NULL);

    return (t[2].gap < GAP_SPACE && !(after_constant && is_last_number)) ||
           chebarb_reader_fail(r, t->start,
                               "+- is ambiguous; write uncertain data as [1 +/- 0.01], or a "
                               "difference with - alone");
}

int
chebarb_reader_sum(chebarb_reader * r)
{
    slong count = 1;

    if (!check_plus_minus(r, 1) || !read_product(r))
        return 0;
    for (; r->at->kind == '+' || r->at->kind == '-'; count++)
    {
        if (!check_plus_minus(r, count == 1 && top_of(r)->length == 0 &&
                                     arb_expr_is_constant(top_of(r)->known)))
            return 0;

        const int subtract = (r->at++)->kind == '-';

        if (count % BLOCK_LENGTH == 0)
        {
            if (count > BLOCK_LENGTH && !combine_terms(r, 0))
                return 0;
            chebarb_reader_push(r);
        }
        if (!read_product(r) || !combine_terms(r, subtract))
            return 0;
    }
    if (count > BLOCK_LENGTH && !combine_terms(r, 0))
        return 0;
    if (count > 1)
        chebarb_form_collect(top_of(r));
    return 1;
}

int
chebarb_reader_known(chebarb_reader * r, const char * what)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_sum(r))
        return 0;
    return top_of(r)->length == 0 ||
           chebarb_reader_fail(r, first->start, "%s cannot depend on an unknown", what);
}

int
chebarb_reader_constant(chebarb_reader * r, const char * what)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_known(r, what))
        return 0;
    return arb_expr_is_constant(top_of(r)->known) ||
           chebarb_reader_fail(r, first->start, "%s must be constant, but depends on the variable",
                               what);
}

int
chebarb_reader_end(chebarb_reader * r)
{
    return chebarb_reader_expect(r, TOKEN_END, "an operator or the end of the statement");
}
