#include "problem/reader.h"

/* A let's place in a depth-first search, which keeps its own stack: chains of lets may be long. */
typedef struct
{
    slong next;   /* the next token to look at; 0 before the search reaches this let */
    slong parent; /* the statement that waits for this one, or -1 */
    int is_done;
} visit;

/* Whether the token, in a let's body, depends on the variable other than through an argument. */
static int
holds_variable(const chebarb_reader * r, const chebarb_token * t)
{
    const chebarb_symbol * symbol = symbol_of(r, t);

    return symbol->kind == SYMBOL_VARIABLE || symbol->kind == SYMBOL_UNKNOWN ||
           (symbol->kind == SYMBOL_LET && let_varies(symbol) &&
            !(symbol->has_parameter && t[1].kind == '(' && symbol->value.holds == 0));
}

/* Reads "let f(u) = u^2" as "let f(x) = x^2", if the body has no other use for x. */
static int
rename_parameter(chebarb_reader * r, const chebarb_statement * s, const chebarb_token * parameter)
{
    for (chebarb_token * t = r->tokens + s->body; t < r->tokens + s->end; t++)
    {
        const int is_parameter = t->kind == TOKEN_NAME && t->symbol == parameter->symbol;

        if (is_parameter ? t->primes > 0 : t->kind == TOKEN_NAME && holds_variable(r, t))
            return chebarb_reader_fail(
                r, t->start, "a function of %s cannot also depend on the variable %s",
                symbol_of(r, parameter)->name, symbol_of(r, r->variable)->name);
        if (is_parameter)
            t->symbol = r->variable->symbol;
    }
    return 1;
}

static int
evaluate(chebarb_reader * r, const chebarb_statement * s)
{
    const chebarb_token *name = r->tokens + s->first + 1, *parameter = name + 2;
    chebarb_symbol * symbol = symbol_of(r, name);

    if (symbol->has_parameter && parameter->primes > 0)
        return chebarb_reader_fail(r, parameter->start, "a parameter is named without primes");
    if (symbol->has_parameter && parameter->symbol != r->variable->symbol &&
        !rename_parameter(r, s, parameter))
        return 0;
    r->at = r->tokens + s->body;
    if (!chebarb_reader_expression(r) || !chebarb_reader_end(r))
        return 0;
    chebarb_value_set(&symbol->value, top_of(r));
    chebarb_reader_pop(NULL, r);
    return 1;
}

static int
names_let(chebarb_reader * r, const chebarb_token * t)
{
    return t->kind == TOKEN_NAME && symbol_of(r, t)->kind == SYMBOL_LET &&
           (t->primes > 0 || chebarb_reader_called(r, t) == NULL);
}

/* Evaluates a let after those that it uses. */
static int
search(chebarb_reader * r, visit * visits, slong i)
{
    visits[i] = (visit){.next = r->statements[i].body, .parent = -1};
    while (i >= 0)
    {
        if (visits[i].next == r->statements[i].end)
        {
            if (!evaluate(r, r->statements + i))
                return 0;
            visits[i].is_done = 1;
            i = visits[i].parent;
            continue;
        }

        const chebarb_token * token = r->tokens + visits[i].next++;

        if (!names_let(r, token))
            continue;

        const slong j = symbol_of(r, token)->index;

        if (visits[j].next == 0)
        {
            visits[j] = (visit){.next = r->statements[j].body, .parent = i};
            i = j;
        }
        else if (!visits[j].is_done)
            return chebarb_reader_fail(r, token->start, "%s is defined in terms of itself",
                                       symbol_of(r, token)->name);
    }
    return 1;
}

/* Whether the token is a + or - between two terms. */
static int
parts_terms(const chebarb_token * t)
{
    return (t->kind == '+' || t->kind == '-') &&
           (t[-1].kind == TOKEN_NUMBER || t[-1].kind == TOKEN_NAME || t[-1].kind == ')' ||
            t[-1].kind == ']' || t[-1].kind == TOKEN_PRIMES);
}

/* Refuses the calls of a function that would mean something else if its namesake in the text had
 * any other name: zeta(x) where the let zeta varies, and gamma(1 + x) as a product. */
static int
check_namesakes(chebarb_reader * r, const chebarb_statement * s)
{
    const chebarb_token * callers[CHEBARB_NESTING_LIMIT + 1]; /* of the open brackets, or NULL */
    const chebarb_token * caller = NULL;
    int depth = 0;

    callers[0] = NULL;
    for (const chebarb_token * t = r->tokens + s->body; t < r->tokens + s->end; t++)
    {
        if (t->kind == '(' || t->kind == '[')
            callers[++depth] = caller;
        else if (depth > 0 && (t->kind == ')' || t->kind == ']'))
            depth--;
        else if (callers[depth] != NULL && parts_terms(t))
            return chebarb_reader_refuse_namesake(r, callers[depth]);

        const int is_namesake = t->kind == TOKEN_NAME && symbol_of(r, t)->kind != SYMBOL_FREE &&
                                t->primes == 0 && chebarb_reader_called(r, t) != NULL &&
                                r->statements + symbol_of(r, t)->index != s;

        if (is_namesake && let_varies(symbol_of(r, t)))
            return chebarb_reader_refuse_namesake(r, t);
        caller = is_namesake ? t : NULL;
    }
    return 1;
}

int
chebarb_reader_evaluate_lets(chebarb_reader * r)
{
    visit * visits = flint_calloc(r->num_statements, sizeof *visits);
    int ok = 1;

    /* Whether a derivative holds a delta depends on the interval, so that comes first. */
    for (const chebarb_token * t = r->variable; ok && t->kind != TOKEN_END; t++)
        if (names_let(r, t) && !visits[symbol_of(r, t)->index].is_done)
            ok = search(r, visits, symbol_of(r, t)->index);
    ok = ok && chebarb_reader_read_interval(r->problem, r);
    r->interval = r->problem;
    for (slong i = 0; ok && i < r->num_statements; i++)
        if (r->statements[i].kind == STATEMENT_LET && !visits[i].is_done)
            ok = search(r, visits, i);
    flint_free(visits);
    for (slong i = 0; ok && i < r->num_statements; i++)
        ok = check_namesakes(r, r->statements + i);
    return ok;
}
