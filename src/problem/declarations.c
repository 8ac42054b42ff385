/* What each name stands for: which are unknown functions, and what "unknown" and "eigenvalue"
   declare. These words and "guess" begin a statement only if the text gives them no meaning. */

#include "problem/reader.h"

static void
note_primes(chebarb_reader * r)
{
    for (const chebarb_statement * s = r->statements; s < r->statements + r->num_statements; s++)
        for (slong i = s->body; s->kind != STATEMENT_CANDIDATE && i < s->end; i++)
            if (r->tokens[i].kind == TOKEN_NAME && r->tokens[i].primes > 0)
                symbol_of(r, r->tokens + i)->has_prime = 1;
}

static int
declare_constant(chebarb_reader * r, const chebarb_token * name)
{
    chebarb_system * s = r->system;
    chebarb_symbol * symbol = symbol_of(r, name);

    if (s->constants.length == ARB_LODE_ORDER_LIMIT)
        return chebarb_reader_fail(r, name->start, "more unknown constants than the limit of %d",
                                   ARB_LODE_ORDER_LIMIT);
    if (!chebarb_reader_define(r, name, SYMBOL_CONSTANT, s->constants.length))
        return 0;
    chebarb_system_add_unknown(s, QUANTITY_CONSTANT, symbol->name, name->start);
    arb_expr_set_variable_index(symbol->value.f, s->constants.items[symbol->index].variable);
    symbol->value.holds = HOLDS_CONSTANT;
    return 1;
}

static int
declare_eigenvalue(chebarb_reader * r, const chebarb_token * name, slong statement)
{
    if (r->eigenvalue != NULL)
        return chebarb_reader_fail(r, name->start, "a problem has only one eigenvalue parameter");
    if (!chebarb_reader_define(r, name, SYMBOL_EIGENVALUE, statement))
        return 0;
    arb_expr_set_variable_index(symbol_of(r, name)->value.f, VARIABLE_EIGENVALUE);
    r->eigenvalue = name;
    return 1;
}

/* Whether the statement is a lone name that goes on a list, as b does in "unknown a, b". */
static int
continues_list(const chebarb_reader * r, const chebarb_statement * s)
{
    return s > r->statements && s[-1].kind == STATEMENT_DECLARATION && s->end == s->first + 1 &&
           r->tokens[s->first].kind == TOKEN_NAME && r->tokens[s[-1].end].length > 0;
}

static int
read_declaration(chebarb_reader * r, chebarb_statement * s)
{
    const chebarb_token * word = r->tokens + s->first;

    if (continues_list(r, s))
    {
        s->kind = STATEMENT_DECLARATION;
        return r->eigenvalue == r->tokens + s[-1].end - 1 ? declare_eigenvalue(r, word, 0)
                                                          : declare_constant(r, word);
    }
    if (word[1].kind != TOKEN_NAME)
        return 1;
    if (is_free_word(r, word, "guess"))
        s->kind = STATEMENT_GUESS;
    if (!is_free_word(r, word, "unknown") && !is_free_word(r, word, "eigenvalue"))
        return 1;
    s->kind = STATEMENT_DECLARATION;
    r->at = word + 2;
    if (r->at->kind == '=')
        return chebarb_reader_fail(r, r->at->start,
                                   "a declaration gives no value; where a search should start is "
                                   "said by guess, or for an eigenvalue by --near");
    if (!chebarb_reader_expect(r, TOKEN_END, "the end of the statement"))
        return 0;
    return is_free_word(r, word, "unknown") ? declare_constant(r, word + 1)
                                            : declare_eigenvalue(r, word + 1, s - r->statements);
}

/* In (x*y)' = 1; y(0) = 0, the name y is an unknown, though it carries no prime itself. */
static void
note_hidden_primes(chebarb_reader * r, const chebarb_statement * s)
{
    slong depth = 0, primed_depth = WORD_MAX; /* that of the outermost open bracket with a prime */

    for (const chebarb_token * t = r->tokens + s->end - 1; t >= r->tokens + s->body; t--)
    {
        if (t->kind == TOKEN_PRIMES)
            primed_depth = FLINT_MIN(primed_depth, depth + 1);
        if (t->kind == TOKEN_NAME)
        {
            symbol_of(r, t)->is_under_prime |= depth >= primed_depth;
            symbol_of(r, t)->has_point |= t[1].kind == '(' && !is_at_variable(r, t + 1);
        }
        depth += (t->kind == ')') - (t->kind == '(');
        if (t->kind == '(' && depth < primed_depth)
            primed_depth = WORD_MAX;
    }
}

static int
is_hidden_unknown(const chebarb_symbol * symbol)
{
    return symbol->is_under_prime && symbol->has_point && !chebarb_is_built_in(symbol->name);
}

/* Numbers the name if it is an unknown's first mention. */
static int
visit_name(chebarb_reader * r, const chebarb_token * token)
{
    const chebarb_symbol * symbol = symbol_of(r, token);

    if (token->primes > 0 && symbol->kind != SYMBOL_FREE && symbol->kind != SYMBOL_UNKNOWN &&
        symbol->kind != SYMBOL_LET)
        return chebarb_reader_fail(
            r, token->start, "%s is %s, and cannot carry a prime%s", symbol->name,
            symbol->kind == SYMBOL_VARIABLE ? "the variable" : "a constant",
            symbol->kind == SYMBOL_CONSTANT ? "; an unknown function needs no declaration" : "");
    if (symbol->kind != SYMBOL_FREE || !(symbol->has_prime || is_hidden_unknown(symbol)))
        return 1;
    if (r->system->functions.length == ARB_LODE_ORDER_LIMIT)
        return chebarb_reader_fail(r, token->start, "more unknowns than the limit of %d",
                                   ARB_LODE_ORDER_LIMIT);
    return chebarb_reader_define(
        r, token, SYMBOL_UNKNOWN,
        chebarb_system_add_unknown(r->system, QUANTITY_FUNCTION, symbol->name, token->start));
}

int
chebarb_reader_declare(chebarb_reader * r)
{
    chebarb_statement * const end = r->statements + r->num_statements;

    note_primes(r);
    for (chebarb_statement * s = r->statements; s < end; s++)
        if (s->kind == STATEMENT_RELATION && !read_declaration(r, s))
            return 0;
    for (chebarb_statement * s = r->statements; s < end; s++)
    {
        if (!chebarb_reader_rewrite(r, s->body, &s->end))
            return 0;
        if (s->kind != STATEMENT_CANDIDATE)
            note_hidden_primes(r, s);
    }
    note_primes(r);
    for (const chebarb_statement * s = r->statements; s < end; s++)
        for (slong i = s->body; s->kind != STATEMENT_CANDIDATE && i < s->end; i++)
            if (r->tokens[i].kind == TOKEN_NAME && !visit_name(r, r->tokens + i))
                return 0;
    return 1;
}
