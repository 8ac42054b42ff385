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

/* The steps of expansion that differentiating one node counts for. */
#define STEPS_PER_NODE 8

chebarb_value *
chebarb_reader_push(chebarb_reader * r)
{
    r->stack = chebarb_reader_grow(r->stack, &r->stack_alloc, FLINT_MAX(r->height + 1, 8),
                                   sizeof *r->stack);
    r->stack[r->height] = (chebarb_value){.holds = 0};
    return r->stack + r->height++;
}

void
chebarb_reader_pop(arb_expr_struct * res, chebarb_reader * r)
{
    if (res != NULL)
        arb_expr_swap(res, top_of(r)->f);
    arb_expr_clear(top_of(r)->f);
    r->height--;
}

int
chebarb_reader_refuse_expansion(const chebarb_reader * r, slong place)
{
    return chebarb_reader_fail(
        r, place, "the lets, products, powers and derivatives expand past the limit of %ld steps",
        (long) chebarb_work_limit(r->text));
}

int
chebarb_reader_spend(chebarb_reader * r, slong work)
{
    r->work += work;
    return r->work <= chebarb_work_limit(r->text) ||
           chebarb_reader_refuse_expansion(r, r->at->start);
}

int
chebarb_reader_spend_on(chebarb_reader * r, const arb_expr_t f, slong place)
{
    expr_listing list;

    arb_expr_listing_init(&list, f);
    r->work += STEPS_PER_NODE * list.length + r->system->num_quantities;
    arb_expr_listing_clear(&list);
    return r->work <= chebarb_work_limit(r->text) || chebarb_reader_refuse_expansion(r, place);
}

/* Replaces the two top values by the operation's result. */
static int
combine(chebarb_reader * r, void (*operation)(arb_expr_t, const arb_expr_t, const arb_expr_t))
{
    chebarb_value *g = top_of(r), *f = g - 1;

    operation(f->f, f->f, g->f);
    f->holds |= g->holds;
    chebarb_reader_pop(NULL, r);
    return chebarb_reader_spend(r, chebarb_number_cost(f->f));
}

static int read_signed(chebarb_reader * r);

/* Whether the token is the name e, standing for Euler's number. */
static int
is_euler(const chebarb_reader * r, const chebarb_token * token)
{
    return token->kind == TOKEN_NAME && symbol_of(r, token)->kind == SYMBOL_FREE &&
           strcmp(symbol_of(r, token)->name, "e") == 0;
}

static void
exponential(arb_expr_t res, __attribute__((unused)) const arb_expr_t e, const arb_expr_t f)
{
    arb_expr_call(res, "exp", f);
}

/* Whether the power could be a derivative as textbooks write it: y^(4). */
static int
may_be_derivative(const chebarb_reader * r, const chebarb_token * t)
{
    return t->kind == TOKEN_NAME && t->primes == 0 && symbol_of(r, t)->kind == SYMBOL_UNKNOWN &&
           t[1].kind == '^' && t[2].kind == '(' && t[3].kind == TOKEN_NUMBER && t[3].length == 1 &&
           r->text->chars[t[3].start] >= '4' && t[4].kind == ')';
}

/* Whether the bracket that comes next holds only constants. */
static int
holds_no_variable(const chebarb_reader * r)
{
    const chebarb_token * t = r->at + 1;

    for (slong depth = 1; (depth += (t->kind == '(') - (t->kind == ')')) > 0; t++)
        if (t->kind == TOKEN_NAME &&
            (symbol_of(r, t)->kind == SYMBOL_VARIABLE || symbol_of(r, t)->kind == SYMBOL_UNKNOWN ||
             let_varies(symbol_of(r, t))))
            return 0;
    return 1;
}

static int
read_power(chebarb_reader * r)
{
    const chebarb_token * first = r->at;

    if (may_be_derivative(r, first))
        return chebarb_reader_fail(r, first[1].start,
                                   "this could be a power or a derivative; write y^4 or y''''");
    if (!chebarb_reader_operand(r) ||
        (r->at->kind == TOKEN_PRIMES && !chebarb_reader_primed_operand(r, first)))
        return 0;
    if (r->brackets_take_points && first->kind == '(' && r->at->kind == '(' &&
        r->at->gap == GAP_NONE && (top_of(r)->holds & HOLDS_FUNCTION) && holds_no_variable(r) &&
        !chebarb_reader_take_at_point(r))
        return 0;
    if (r->at->kind != '^')
        return 1;
    r->at++;
    return read_signed(r) && combine(r, is_euler(r, first) ? exponential : arb_expr_pow);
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
        arb_expr_neg(top_of(r)->f, top_of(r)->f);
    return chebarb_reader_spend(r, chebarb_number_cost(top_of(r)->f));
}

static int
scales_value(const chebarb_value * value, const chebarb_value * factor)
{
    return (value->holds & HOLDS_VALUE) && factor->holds == 0 &&
           arb_expr_depends_on(factor->f, VARIABLE_X);
}

/* Replaces the two top values by their product or quotient. */
static int
combine_factors(chebarb_reader * r, const chebarb_token * sign)
{
    const chebarb_value *g = top_of(r), *f = g - 1;

    if (sign->kind == '/' && arb_expr_is_zero(g->f))
        return chebarb_reader_fail(r, sign->start, "division by zero");
    if (scales_value(f, g) || scales_value(g, f))
        return chebarb_reader_fail(r, sign->start,
                                   "a value at a point, or an integral, can only be multiplied "
                                   "by a constant");
    return combine(r, sign->kind == '/' ? arb_expr_div : arb_expr_mul);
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

static int
read_sum(chebarb_reader * r)
{
    slong count = 1;

    if (!check_plus_minus(r, 1) || !read_product(r))
        return 0;
    for (; r->at->kind == '+' || r->at->kind == '-'; count++)
    {
        if (!check_plus_minus(r, count == 1 && top_of(r)->holds == 0 &&
                                     arb_expr_is_constant(top_of(r)->f)))
            return 0;

        const int subtract = (r->at++)->kind == '-';

        if (count % BLOCK_LENGTH == 0)
        {
            if (count > BLOCK_LENGTH && !combine(r, arb_expr_add))
                return 0;
            chebarb_reader_push(r);
        }
        if (!read_product(r) || !combine(r, subtract ? arb_expr_sub : arb_expr_add))
            return 0;
    }
    return count <= BLOCK_LENGTH || combine(r, arb_expr_add);
}

/* Multiplies the third value from the top by the comparison of the other two, and drops the first
   of those. */
static void
compare(chebarb_reader * r, int kind)
{
    chebarb_value *right = top_of(r), *left = right - 1, *product = right - 2;
    const int is_less = kind == '<' || kind == TOKEN_LESS_EQUAL;

    (kind == '<' || kind == '>' ? arb_expr_less : arb_expr_less_equal)(
        left->f, is_less ? left->f : right->f, is_less ? right->f : left->f);
    arb_expr_mul(product->f, product->f, left->f);
    product->holds |= left->holds | right->holds;
    left->holds = right->holds;
    chebarb_reader_pop(left->f, r);
}

/* A sum, or a chain of comparisons, which is 1 where they all hold. */
int
chebarb_reader_expression(chebarb_reader * r)
{
    if (!read_sum(r))
        return 0;
    if (!is_comparison(r->at->kind))
        return 1;

    chebarb_value * first = chebarb_reader_push(r);

    chebarb_value_set(first, first - 1);
    arb_expr_set_si(first[-1].f, 1);
    while (is_comparison(r->at->kind))
    {
        const int kind = (r->at++)->kind;

        if (!read_sum(r))
            return 0;
        compare(r, kind);
    }
    chebarb_reader_pop(NULL, r);
    return 1;
}

int
chebarb_reader_known(chebarb_reader * r, const char * what)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_expression(r))
        return 0;
    if (top_of(r)->holds == 0 && !arb_expr_depends_on(top_of(r)->f, VARIABLE_EIGENVALUE))
        return 1;

    /* As in y(T), or in [0, T]. */
    const int is_free_boundary =
        top_of(r)->holds == HOLDS_CONSTANT && (first[-1].kind == '(' || first[-1].kind == ',');

    return chebarb_reader_fail(
        r, first->start, "%s cannot depend on an unknown%s", what,
        is_free_boundary
            ? "; for a free boundary or a period T, put x = T*s and solve for s in [0, 1]"
            : "");
}

int
chebarb_reader_complex_constant(chebarb_reader * r, const char * what)
{
    const chebarb_token * first = r->at;

    if (!chebarb_reader_known(r, what))
        return 0;
    return !arb_expr_depends_on(top_of(r)->f, VARIABLE_X) ||
           chebarb_reader_fail(r, first->start, "%s must be constant, but depends on the variable",
                               what);
}

int
chebarb_reader_constant(chebarb_reader * r, const char * what)
{
    const chebarb_token * first = r->at;

    return chebarb_reader_complex_constant(r, what) &&
           (arb_expr_is_constant(top_of(r)->f) ||
            chebarb_reader_fail(r, first->start, "%s must be real", what));
}

int
chebarb_reader_end(chebarb_reader * r)
{
    return chebarb_reader_expect(r, TOKEN_END, "an operator or the end of the statement");
}
