/* What a name stands for in an expression. */

#include <string.h>
#include "breaks/internal.h"
#include "problem/reader.h"

int
chebarb_reader_skip_variable(chebarb_reader * r)
{
    const int found = is_at_variable(r, r->at);

    r->at += found ? 3 : 0;
    return found;
}

int
chebarb_reader_argument(chebarb_reader * r)
{
    r->at++;
    return chebarb_reader_known(r, "an argument") &&
           chebarb_reader_expect(r, ')', "an operator or \")\"");
}

int
chebarb_reader_skip_infinity(chebarb_reader * r)
{
    const int sign = r->at->kind == '-' ? -1 : 1;
    const chebarb_token * t = r->at + (sign < 0 || r->at->kind == '+');

    if (!(is_free_word(r, t, "inf") || is_free_word(r, t, "infinity") ||
          is_free_word(r, t, "oo")) ||
        t[1].kind == TOKEN_END || strchr(",)]", t[1].kind) == NULL)
        return 0;
    r->at = t + 1;
    return sign;
}

/* y(inf), from its bracket's end on. */
static int
read_far_value(chebarb_reader * r, const chebarb_token * name, int sign)
{
    if (r->interval == NULL ||
        !(sign < 0 ? r->interval->a_is_infinite : r->interval->b_is_infinite))
        return chebarb_reader_fail(r, name->start, "the interval does not reach this infinity");
    if (name->primes > 0 || symbol_of(r, name)->index > 0)
        return chebarb_reader_fail(r, name->start,
                                   "at an infinite end only the first unknown itself can be proved "
                                   "to vanish; leave this out, and the smallest solution is taken");
    r->problem->must_vanish[sign > 0] = 1;
    chebarb_reader_push(r)->holds = HOLDS_FAR_VALUE;
    return chebarb_reader_expect(r, ')', "\")\"");
}

static int
read_unknown(chebarb_reader * r)
{
    const chebarb_token * name = r->at++;

    if (!chebarb_reader_skip_variable(r) && r->at->kind == '(')
    {
        r->at++;

        const int sign = chebarb_reader_skip_infinity(r);

        if (sign != 0)
            return read_far_value(r, name, sign);
        r->at--;
        if (!chebarb_reader_argument(r))
            return 0;
    }
    else if (r->argument != NULL)
        arb_expr_set(chebarb_reader_push(r)->f, r->argument);
    else
    {
        arb_expr_set_variable_index(
            chebarb_reader_push(r)->f,
            chebarb_system_function(r->system, symbol_of(r, name)->index, name->primes));
        top_of(r)->holds = HOLDS_FUNCTION;
        return 1;
    }
    if (!arb_expr_is_constant(top_of(r)->f))
        return chebarb_reader_fail(
            r, name->start,
            "an unknown is taken at the variable or at a constant point; for "
            "a product write %s*(...)",
            symbol_of(r, name)->name);
    arb_expr_set_variable_index(top_of(r)->f,
                                chebarb_system_add_quantity(r->system, QUANTITY_POINT,
                                                            symbol_of(r, name)->index, name->primes,
                                                            top_of(r)->f, name->start));
    top_of(r)->holds = HOLDS_VALUE;
    return 1;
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
    if (!chebarb_reader_expression(r))
        return 0;
    r->at = resume;
    return 1;
}

static int
call_let(chebarb_reader * r, const chebarb_token * name)
{
    const arb_expr_struct * outer = r->argument;

    r->at++;
    if (!chebarb_reader_expression(r) || !chebarb_reader_expect(r, ')', "an operator or \")\""))
        return 0;

    const int holds = top_of(r)->holds;
    arb_expr_struct * argument = flint_malloc(sizeof *argument);

    arb_expr_init(argument);
    chebarb_reader_pop(argument, r);
    r->argument = argument;

    const int ok = reread_let(r, name);

    if (ok)
        top_of(r)->holds |= holds;
    r->argument = outer;
    arb_expr_clear(argument);
    flint_free(argument);
    return ok;
}

/* Whether the let may be a flux: it has unknowns and may jump, and the text has a prime on a let or
   a bracket. */
static int
may_be_flux(const chebarb_reader * r, const chebarb_symbol * symbol)
{
    if (symbol->value.holds != HOLDS_FUNCTION || !breaks_may_jump(symbol->value.f))
        return 0;
    for (const chebarb_token * t = r->tokens; t < r->tokens + r->num_tokens; t++)
        if (t->kind == TOKEN_PRIMES ||
            (t->kind == TOKEN_NAME && t->primes > 0 && symbol_of(r, t)->kind == SYMBOL_LET))
            return 1;
    return 0;
}

/* Brackets after a let hold its argument if it has a parameter or stands for unknowns, and are a
   factor if it is a constant. */
static int
read_let(chebarb_reader * r)
{
    const chebarb_token * name = r->at++;
    const chebarb_symbol * symbol = symbol_of(r, name);
    const int has_unknown = symbol->value.holds & HOLDS_FUNCTION;
    const int is_function = symbol->has_parameter || has_unknown;
    const int varies = let_varies(symbol);

    if (name->primes > 0 || may_be_flux(r, symbol))
    {
        chebarb_value_set(chebarb_reader_push(r), &symbol->value);
        return chebarb_reader_apply_primes(r, name, is_function);
    }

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
    chebarb_value_set(chebarb_reader_push(r), &symbol->value);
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
    const int is_called = token[1].kind == '(' || token[1].kind == '[';
    const char * advice = chebarb_advice_on_name(name, is_called);
    const char * kind = is_called ? "function" : "name";

    if (symbol_of(r, token)->is_assigned)
        return chebarb_reader_fail(r, token->start,
                                   "unknown name \"%s\"; a definition starts with let, as in "
                                   "let %s = 1",
                                   name, name);
    if (advice != NULL)
        return chebarb_reader_fail(r, token->start, "unknown %s \"%s\"; %s%s", kind, name, advice,
                                   is_called ? "" : ", and a name of your own needs a let");
    if (token > r->tokens && token[-1].kind == TOKEN_NUMBER && token->gap == GAP_NONE &&
        chebarb_list_has(" f F L ", name))
        return chebarb_reader_fail(r, token->start,
                                   "unknown name \"%s\"; a number is exact as written and takes no "
                                   "suffix, and a name of your own needs a let",
                                   name);
    for (int i = 1; i < token->length; i++)
        if (is_defined(r, name, i) && (is_defined(r, name + i, token->length - i) ||
                                       (is_called && chebarb_function_named(name + i) != NULL)))
            return chebarb_reader_fail(r, token->start, "unknown %s \"%s\"; did you mean %.*s*%s?",
                                       kind, name, i, name, name + i);
    if (name[0] == 'd' && token[1].kind == '/' && r->text->chars[token[2].start] == 'd')
        return chebarb_reader_fail(r, token->start,
                                   "unknown name \"%s\"; write a derivative as y'' or d^2y/dx^2, "
                                   "with the interval's variable",
                                   name);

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
        arb_expr_set_pi(chebarb_reader_push(r)->f);
    else if (strcmp(name, "e") == 0)
    {
        arb_expr_set_si(chebarb_reader_push(r)->f, 1);
        arb_expr_apply(top_of(r)->f, NULL, "exp", top_of(r)->f, 1);
    }
    else if (strcmp(name, "i") == 0 && !symbol_of(r, r->at)->is_assigned)
    {
        arb_expr_set_variable_index(chebarb_reader_push(r)->f, VARIABLE_I);
        r->has_unit = 1;
    }
    else if (strcmp(name, "sqrt") == 0)
        return chebarb_reader_root(r);
    else if (strcmp(name, "if") == 0)
        return chebarb_reader_fail(r, r->at->start, "write a choice as if(x < 1, a, b)");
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
is_unknown(const chebarb_symbol * symbol)
{
    return symbol->kind == SYMBOL_UNKNOWN || symbol->value.holds != 0;
}

int
chebarb_reader_name(chebarb_reader * r)
{
    const chebarb_symbol * symbol = symbol_of(r, r->at);
    const char * function = chebarb_reader_called(r, r->at);

    if (r->problem == NULL && is_unknown(symbol))
        return chebarb_reader_fail(r, r->at->start, "this expression cannot depend on an unknown");
    if (symbol->kind == SYMBOL_UNKNOWN)
        return read_unknown(r);
    if (r->at->primes > 0)
        return symbol->kind == SYMBOL_LET
                   ? read_let(r)
                   : chebarb_reader_fail(r, r->at->start,
                                         "only an unknown, a let or a bracket can carry a prime");
    if (function != NULL)
        return chebarb_reader_call(r, function);
    if (symbol->kind == SYMBOL_LET)
        return read_let(r);
    if (symbol->kind == SYMBOL_FREE)
        return read_builtin(r);
    if (symbol->kind != SYMBOL_VARIABLE)
        chebarb_value_set(chebarb_reader_push(r), &symbol->value);
    else if (r->argument != NULL)
        arb_expr_set(chebarb_reader_push(r)->f, r->argument);
    else
        arb_expr_set_variable(chebarb_reader_push(r)->f);
    r->at++;
    return 1;
}
