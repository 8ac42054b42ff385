/* Numbers, names, calls and brackets. */

#include <string.h>
#include "problem/reader.h"

/* No function of the table takes more arguments. */
#define MAX_ARGUMENTS 8

const char *
chebarb_reader_called(chebarb_reader * r, const chebarb_token * token)
{
    chebarb_symbol * symbol = symbol_of(r, token);

    if (token[1].kind != '(' || symbol->kind == SYMBOL_UNKNOWN || symbol->has_parameter)
        return NULL;
    if (symbol->function == NULL)
        symbol->function = chebarb_function_named(symbol->name);
    return symbol->function;
}

static int
read_number(chebarb_reader * r)
{
    const chebarb_token * token = r->at++;

    return chebarb_number_read(chebarb_reader_push(r)->known, r->text->chars + token->start,
                               token->length) ||
           chebarb_reader_fail(r, token->start, "the exponent is past the limit of %ld",
                               (long) CHEBARB_EXPONENT_LIMIT);
}

/* From the +/- on, with the midpoint on the stack. */
static int
read_radius(chebarb_reader * r, const chebarb_token * opening)
{
    const chebarb_token * sign = r->at++;

    if (top_of(r)->length > 0 || !arb_expr_is_constant(top_of(r)->known))
        return chebarb_reader_fail(r, opening[1].start,
                                   "the centre of uncertain data must be "
                                   "constant");
    if (!chebarb_reader_constant(r, "a radius"))
        return 0;

    chebarb_form *radius = top_of(r), *mid = radius - 1;

    if (chebarb_reader_is_negative(radius->known))
        return chebarb_reader_fail(r, sign[1].start, "a radius cannot be negative");
    arb_expr_set_ball(mid->known, mid->known, radius->known);
    chebarb_reader_pop(NULL, r);
    return 1;
}

/* "(sum)", or uncertain data in either kind of brackets. */
static int
read_brackets(chebarb_reader * r)
{
    const chebarb_token * opening = r->at++;

    if (r->at->kind == TOKEN_PLUS_MINUS)
        chebarb_reader_push(r);
    else if (!chebarb_reader_sum(r))
        return 0;
    if (r->at->kind == TOKEN_PLUS_MINUS)
    {
        if (!read_radius(r, opening))
            return 0;
    }
    else if (opening->kind == '[' && !chebarb_reader_is_decimal_comma(r, r->at))
        return chebarb_reader_fail(r, opening->start,
                                   "square brackets hold uncertain data, as in [1 +/- 0.01]; "
                                   "group with ( and )");
    return chebarb_reader_expect(r, opening->kind == '(' ? ')' : ']',
                                 "an operator or a closing bracket");
}

/* Replaces the top `count` forms by the function's value at them. */
static int
apply_function(chebarb_reader * r, const chebarb_token * name, const char * function, slong count)
{
    arb_expr_struct * args = flint_malloc(count * sizeof *args);

    for (slong i = count - 1; i >= 0; i--)
    {
        arb_expr_init(args + i);
        chebarb_reader_pop(args + i, r);
    }

    const int ok = !arb_expr_apply(chebarb_reader_push(r)->known, r->why, function, args, count);

    for (slong i = 0; i < count; i++)
        arb_expr_clear(args + i);
    flint_free(args);
    return ok || chebarb_reader_fail(r, name->start, "%s", r->why ? r->why->message : "");
}

static int
read_call(chebarb_reader * r, const char * function)
{
    const chebarb_token *name = r->at++, *comma = NULL;
    slong count = 0;

    if (symbol_of(r, name)->kind != SYMBOL_FREE &&
        (r->at->gap != GAP_NONE || strcmp(symbol_of(r, name)->name, function) != 0))
        return chebarb_reader_fail(r, name->start,
                                   "this is ambiguous; write %s*(...) for a product, or %s(...) "
                                   "for the function",
                                   symbol_of(r, name)->name, function);
    do
    {
        if (chebarb_reader_is_decimal_comma(r, r->at++))
            comma = r->at - 1;
        if (!chebarb_reader_sum(r))
            return 0;
        if (top_of(r)->length > 0)
            return chebarb_reader_fail(r, name->start,
                                       "nonlinear term: an unknown inside %s; equations and "
                                       "conditions must be linear in the unknowns",
                                       function);
    } while (++count < MAX_ARGUMENTS && r->at->kind == ',');
    if (!chebarb_reader_expect(r, ')', "an operator or \")\""))
        return 0;
    if (apply_function(r, name, function, count))
        return 1;
    r->at = comma;
    return comma != NULL && chebarb_reader_unexpected(r, "");
}

/* "sqrt 2", from a root sign, where nothing else could have stood under the sign's bar. */
static int
read_root(chebarb_reader * r)
{
    const chebarb_token *name = r->at++, *radicand = r->at;

    if ((radicand->kind == TOKEN_NUMBER || radicand->kind == TOKEN_NAME) &&
        (radicand[1].kind == TOKEN_END || radicand[1].kind == TOKEN_WITHIN ||
         strchr("*/=,)]", radicand[1].kind) != NULL))
    {
        if (!chebarb_reader_operand(r))
            return 0;
        if (top_of(r)->length == 0)
            return apply_function(r, name, "sqrt", 1);
    }
    return chebarb_reader_fail(r, name->start,
                               "how far this root reaches is ambiguous; write sqrt(...)");
}

static int
read_integral(chebarb_reader * r)
{
    const chebarb_token * name = r->at++;
    const arb_expr_struct * argument = r->argument;

    r->argument = NULL;
    if (!chebarb_reader_expect(r, '(', "\"(\" after integral") || !chebarb_reader_sum(r) ||
        !chebarb_reader_expect(r, ')', "\")\", as an integral is over the whole interval"))
        return 0;
    r->argument = argument;

    chebarb_form * f = top_of(r);

    if (f->length == 0 || !arb_expr_is_zero(f->known) || chebarb_form_find(f, 0) != NULL)
        return chebarb_reader_fail(r, name->start,
                                   "each term under an integral must be a weight times an unknown "
                                   "or its derivative, as in integral(x*y' + y)");
    for (slong i = 0; i < f->length; i++)
        f->terms[i].kind = TERM_INTEGRAL;
    return 1;
}

int
chebarb_reader_skip_variable(chebarb_reader * r)
{
    const chebarb_token * token = r->at;
    const int found = token->kind == '(' && token[1].kind == TOKEN_NAME && token[1].primes == 0 &&
                      symbol_of(r, token + 1)->kind == SYMBOL_VARIABLE && token[2].kind == ')';

    r->at += found ? 3 : 0;
    return found;
}

/* Pushes the argument in "(sum)". */
static int
read_argument(chebarb_reader * r)
{
    r->at++;
    return chebarb_reader_known(r, "an argument") &&
           chebarb_reader_expect(r, ')', "an operator or \")\"");
}

static int
read_unknown(chebarb_reader * r)
{
    const chebarb_token * name = r->at++;
    const int has_point = !chebarb_reader_skip_variable(r) && r->at->kind == '(';

    if (!has_point)
        chebarb_reader_push(r);
    else if (!read_argument(r))
        return 0;

    chebarb_form * f = top_of(r);
    chebarb_term * term =
        chebarb_form_append(f, symbol_of(r, name)->index, name->primes, name->start);

    if (has_point)
        arb_expr_swap(term->point, f->known);
    else if (r->argument != NULL)
        arb_expr_set(term->point, r->argument);
    else
        return 1;
    term->kind = TERM_POINT;
    return arb_expr_is_constant(term->point) ||
           chebarb_reader_fail(r, name->start,
                               "an unknown is taken at the variable or at a constant point; for a "
                               "product write %s*(...)",
                               symbol_of(r, name)->name);
}

/* Pushes a let's value at r->argument, by reading its definition again. */
static int
reread_let(chebarb_reader * r, const chebarb_token * name)
{
    const chebarb_token * resume = r->at;

    if (r->num_statements == 0)
        return chebarb_reader_fail(r, name->start, "a let cannot be called here");

    const chebarb_statement * s = r->statements + symbol_of(r, name)->index;

    if (!chebarb_reader_spend(r, s->end - s->body))
        return 0;
    r->at = r->tokens + s->body;
    if (!chebarb_reader_sum(r))
        return 0;
    r->at = resume;
    return 1;
}

static int
call_let(chebarb_reader * r, const chebarb_token * name)
{
    const arb_expr_struct * outer = r->argument;

    if (!read_argument(r))
        return 0;

    arb_expr_struct * argument = flint_malloc(sizeof *argument);

    arb_expr_init(argument);
    chebarb_reader_pop(argument, r);
    r->argument = argument;

    const int ok = reread_let(r, name);

    r->argument = outer;
    arb_expr_clear(argument);
    flint_free(argument);
    return ok;
}

/* Brackets after a let hold its argument if it has a parameter or stands for unknowns, and are a
   factor if it is a constant. */
static int
read_let(chebarb_reader * r)
{
    const chebarb_token * name = r->at++;
    const chebarb_symbol * symbol = symbol_of(r, name);
    const int has_unknown = chebarb_form_find(&symbol->value, 1) != NULL;
    const int is_function = symbol->has_parameter || has_unknown;
    const int varies = has_unknown || !arb_expr_is_constant(symbol->value.known);
    const int at_variable = chebarb_reader_skip_variable(r);
    const int at_other = !at_variable && r->at->kind == '(';

    if (at_other && is_function)
        return call_let(r, name);
    if (!is_function && (varies ? at_other : at_variable))
        return chebarb_reader_fail(r, name->start,
                                   "%s(...) is ambiguous; write %s*(...) for a product, or name "
                                   "the variable in its let to make it a function",
                                   symbol->name, symbol->name);
    if (varies && r->argument != NULL)
        return reread_let(r, name);
    chebarb_form_set(chebarb_reader_push(r), &symbol->value);
    return 1;
}

static int
is_defined(const chebarb_reader * r, const char * name, slong length)
{
    const slong i = chebarb_scope_find(&r->scope, name, length);

    return (i >= 0 && r->scope.symbols[i].kind != SYMBOL_FREE) ||
           (length == 2 && strncmp(name, "pi", 2) == 0);
}

static int
refuse_name(const chebarb_reader * r, const chebarb_token * token)
{
    const char * name = symbol_of(r, token)->name;
    const int is_called = token[1].kind == '(';
    const char * kind = is_called ? "function" : "name";

    if (symbol_of(r, token)->is_assigned)
        return chebarb_reader_fail(r, token->start,
                                   "unknown name \"%s\"; a definition starts with let, as in "
                                   "let %s = 1",
                                   name, name);
    for (int i = 1; i < token->length; i++)
        if (is_defined(r, name, i) && (is_defined(r, name + i, token->length - i) ||
                                       (is_called && chebarb_function_named(name + i) != NULL)))
            return chebarb_reader_fail(r, token->start, "unknown %s \"%s\"; did you mean %.*s*%s?",
                                       kind, name, i, name, name + i);
    if (name[0] == 'd' && token[1].kind == '/' && r->text->chars[token[2].start] == 'd')
        return chebarb_reader_fail(
            r, token->start, "unknown name \"%s\"; write derivatives with primes, as in y'", name);

    const char * near = chebarb_scope_suggest(&r->scope, name, is_called);

    if (near != NULL)
        return chebarb_reader_fail(r, token->start, "unknown %s \"%s\"; did you mean %s?", kind,
                                   name, near);
    if (r->variable == NULL)
        return chebarb_reader_fail(r, token->start, "unknown %s \"%s\"", kind, name);
    return chebarb_reader_fail(r, token->start,
                               "unknown %s \"%s\"; it is not the variable %s, no let defines it, "
                               "and an unknown carries a prime somewhere",
                               kind, name, symbol_of(r, r->variable)->name);
}

/* A name that the text does not define, and that calls no function. */
static int
read_builtin(chebarb_reader * r)
{
    const char * name = symbol_of(r, r->at)->name;

    if (chebarb_names_match(name, "pi"))
        arb_expr_set_pi(chebarb_reader_push(r)->known);
    else if (strcmp(name, "e") == 0)
    {
        arb_expr_set_si(chebarb_reader_push(r)->known, 1);
        apply_function(r, r->at, "exp", 1);
    }
    else if (strcmp(name, "sqrt") == 0)
        return read_root(r);
    else if (chebarb_function_named(name) != NULL && !symbol_of(r, r->at)->is_assigned)
        return chebarb_reader_fail(r, r->at->start,
                                   "the function %s needs brackets around its argument, as in "
                                   "%s(x) or %s(x)^2; for a parameter of that name, add a let",
                                   name, name, name);
    else
        return refuse_name(r, r->at);
    r->at++;
    return 1;
}

static int
read_name(chebarb_reader * r)
{
    const chebarb_symbol * symbol = symbol_of(r, r->at);
    const char * function = chebarb_reader_called(r, r->at);

    if (symbol->kind == SYMBOL_UNKNOWN)
        return read_unknown(r);
    if (r->at->primes > 0)
        return chebarb_reader_fail(r, r->at->start, "only an unknown can carry a prime");
    if (function != NULL)
        return read_call(r, function);
    if (symbol->kind == SYMBOL_LET)
        return read_let(r);
    if (symbol->kind == SYMBOL_FREE)
        return read_builtin(r);
    if (r->argument != NULL)
        arb_expr_set(chebarb_reader_push(r)->known, r->argument);
    else
        arb_expr_set_variable(chebarb_reader_push(r)->known);
    r->at++;
    return 1;
}

int
chebarb_reader_operand(chebarb_reader * r)
{
    switch (r->at->kind)
    {
        case TOKEN_NUMBER:
            return read_number(r);
        case TOKEN_NAME:
            return read_name(r);
        case TOKEN_INTEGRAL:
            return read_integral(r);
        case '(':
        case '[':
            return read_brackets(r);
        case TOKEN_CHEBYSHEV:
            return chebarb_reader_fail(r, r->at->start,
                                       "chebyshev(...) can only be the whole of a candidate");
        default:
            return chebarb_reader_unexpected(r, "a number, a name or \"(\"");
    }
}
