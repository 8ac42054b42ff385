/* Numbers, brackets, calls of functions and integrals. */

#include <string.h>
#include "problem/reader.h"

const char *
chebarb_reader_called(chebarb_reader * r, const chebarb_token * token)
{
    chebarb_symbol * symbol = symbol_of(r, token);

    if (token[1].kind != '(' || symbol->kind == SYMBOL_UNKNOWN || symbol->has_parameter)
        return NULL;
    if (symbol->function == NULL)
        symbol->function = symbol->kind == SYMBOL_FREE ? chebarb_function_named(symbol->name)
                                                       : chebarb_namesake_named(symbol->name);
    return symbol->function;
}

int
chebarb_reader_refuse_namesake(const chebarb_reader * r, const chebarb_token * token)
{
    const char *name = symbol_of(r, token)->name, *function = symbol_of(r, token)->function;
    const int initial = strcmp(name, function) == 0 ? function[0] - 'a' + 'A' : function[0];

    return chebarb_reader_fail(r, token->start,
                               "this is ambiguous, as %s also names a function; write %s*(...) for "
                               "a product, or %c%s(...) "
                               "for the function, or choose another name",
                               name, name, initial, function + 1);
}

static int
read_number(chebarb_reader * r)
{
    const chebarb_token * token = r->at++;

    return chebarb_number_read(chebarb_reader_push(r)->f, r->text->chars + token->start,
                               token->length) ||
           chebarb_reader_fail(r, token->start, "the exponent is past the limit of %ld",
                               (long) CHEBARB_EXPONENT_LIMIT);
}

/* From the +/- on, with the midpoint on the stack. */
static int
read_radius(chebarb_reader * r, const chebarb_token * opening)
{
    const chebarb_token * sign = r->at++;

    if (top_of(r)->holds != 0 || !arb_expr_is_constant(top_of(r)->f))
        return chebarb_reader_fail(r, opening[1].start,
                                   "the centre of uncertain data must be constant, and real");
    if (!chebarb_reader_constant(r, "a radius"))
        return 0;

    chebarb_value *radius = top_of(r), *mid = radius - 1;

    if (arb_expr_is_negative(radius->f))
        return chebarb_reader_fail(r, sign[1].start, "a radius cannot be negative");
    arb_expr_set_ball(mid->f, mid->f, radius->f);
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
    else if (!chebarb_reader_expression(r))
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

static int
is_fixed(const arb_expr_t f)
{
    return chebarb_is_known(f) && !arb_expr_depends_on(f, VARIABLE_EIGENVALUE);
}

/* A function of the table, or one that only texts have. */
static chebarb_status
apply(arb_expr_t res, chebarb_reason_t why, const char * function, const arb_expr_struct * args,
      slong count)
{
    if (chebarb_list_has(" re im conj arg ", function))
        return count == 1 && is_fixed(args)
                   ? chebarb_apply_to_parts(res, why, function, args)
                   : chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                  "%s takes one argument, which holds no unknown", function);
    if (strcmp(function, "abs") == 0 && count == 1 && is_fixed(args) &&
        arb_expr_depends_on(args, VARIABLE_I))
        return chebarb_apply_to_parts(res, why, function, args);
    if (strcmp(function, "if") != 0)
        return arb_expr_apply(res, why, function, args, count);
    if (count % 2 == 0 || count == 1)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "if takes pairs of a test and a value, and then the value elsewhere, "
                            "as in if(x < 1, 2, 3)");
    arb_expr_set(res, args + count - 1);
    for (slong k = count - 3; k >= 0; k -= 2)
        arb_expr_if(res, args + k, args + k + 1, res);
    return CHEBARB_SUCCESS;
}

/* Replaces the top `count` values by the function's value at them. */
static int
apply_function(chebarb_reader * r, const chebarb_token * name, const char * function, slong count)
{
    arb_expr_struct * args = flint_malloc(count * sizeof *args);
    int holds = 0;

    for (slong i = count - 1; i >= 0; i--)
    {
        arb_expr_init(args + i);
        holds |= top_of(r)->holds;
        chebarb_reader_pop(args + i, r);
    }

    const int ok = !apply(chebarb_reader_push(r)->f, r->why, function, args, count);

    top_of(r)->holds = holds;
    for (slong i = 0; i < count; i++)
        arb_expr_clear(args + i);
    flint_free(args);
    return ok || chebarb_reader_place_failure(r, name->start);
}

int
chebarb_reader_call(chebarb_reader * r, const char * function)
{
    const chebarb_token *name = r->at++, *comma = NULL;
    slong count = 0;

    if (symbol_of(r, name)->kind != SYMBOL_FREE &&
        (r->at->gap != GAP_NONE || strcmp(symbol_of(r, name)->name, function) != 0))
        return chebarb_reader_refuse_namesake(r, name);
    do
    {
        if (chebarb_reader_is_decimal_comma(r, r->at++))
            comma = r->at - 1;
        if (!chebarb_reader_expression(r))
            return 0;
        count++;
    } while (r->at->kind == ',');
    if (!chebarb_reader_expect(r, ')', "an operator or \")\""))
        return 0;
    if (apply_function(r, name, function, count))
        return 1;
    r->at = comma;
    return comma != NULL && chebarb_reader_unexpected(r, "");
}

/* "sqrt 2", from a root sign, where nothing else could have stood under the sign's bar. */
int
chebarb_reader_root(chebarb_reader * r)
{
    const chebarb_token *name = r->at++, *radicand = r->at;

    if ((radicand->kind == TOKEN_NUMBER || radicand->kind == TOKEN_NAME) &&
        (radicand[1].kind == TOKEN_END || radicand[1].kind == TOKEN_WITHIN ||
         strchr("*/=,)]", radicand[1].kind) != NULL))
    {
        return chebarb_reader_operand(r) && apply_function(r, name, "sqrt", 1);
    }
    return chebarb_reader_fail(r, name->start,
                               "how far this root reaches is ambiguous; write sqrt(...)");
}

int
chebarb_reader_refuse_integrand(const chebarb_reader * r, slong place)
{
    return chebarb_reader_fail(
        r, place,
        "each term under an integral must hold an unknown function, as in integral(x*y' + y); "
        "integrate other terms yourself, so on [0, 1] write integral(y - x) = 0 as "
        "integral(y) = 1/2");
}

static int
read_integral(chebarb_reader * r)
{
    const chebarb_token * name = r->at++;
    const arb_expr_struct * argument = r->argument;

    r->argument = NULL;
    if (!chebarb_reader_expect(r, '(', "\"(\" after integral") || !chebarb_reader_expression(r) ||
        !chebarb_reader_expect(r, ')', "\")\", as an integral is over the whole interval"))
        return 0;
    r->argument = argument;

    chebarb_value * v = top_of(r);

    if (!(v->holds & HOLDS_FUNCTION) || (v->holds & HOLDS_VALUE))
        return chebarb_reader_refuse_integrand(r, name->start);
    arb_expr_set_variable_index(
        v->f, chebarb_system_add_quantity(r->system, QUANTITY_INTEGRAL, 0, 0, v->f, name->start));
    v->holds = HOLDS_VALUE;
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
            return chebarb_reader_name(r);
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
