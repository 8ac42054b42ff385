#include <string.h>
#include "problem/reader.h"

static int
has_equals_sign(const chebarb_reader * r, const chebarb_statement * s)
{
    for (slong i = s->first; i < s->end; i++)
        if (r->tokens[i].kind == '=')
            return 1;
    return 0;
}

/* Passes "NAME =" or "NAME(x) =" if the statement starts so, and returns the function's name. */
static const char *
read_name(chebarb_reader * r)
{
    const chebarb_token * t = r->at;

    if (t->kind != TOKEN_NAME || symbol_of(r, t)->kind != SYMBOL_FREE)
        return "f";
    if (t[1].kind == '=')
        r->at += 2;
    else if (t[1].kind == '(' && t[2].kind == TOKEN_NAME && t[2].symbol == r->variable->symbol &&
             t[3].kind == ')' && t[4].kind == '=' &&
             chebarb_namesake_named(symbol_of(r, t)->name) == NULL)
        r->at += 5;
    return r->at == t ? "f" : symbol_of(r, t)->name;
}

static int
refuse_second(const chebarb_reader * r, const chebarb_statement * s, const chebarb_statement * t)
{
    const chebarb_statement * equation = has_equals_sign(r, s) ? s : t;

    if (has_equals_sign(r, equation))
        return chebarb_reader_fail(
            r, r->tokens[equation->first].start,
            "this equation has no unknown, as no name carries a prime; a "
            "derivative is written y'' or dy/dx, and a definition starts with "
            "let, as in let a = 1");
    return chebarb_reader_fail(r, r->tokens[t->first].start,
                               "a second function, where one is expected; a line continues only "
                               "if it ends in an operator or inside brackets");
}

int
chebarb_reader_read_function(chebarb_problem_t problem, chebarb_reader * r)
{
    const chebarb_statement * found = NULL;

    for (const chebarb_statement * s = r->statements; s < r->statements + r->num_statements; s++)
    {
        if (s->kind == STATEMENT_DECLARATION || s->kind == STATEMENT_GUESS)
            return chebarb_reader_fail(r, r->tokens[s->first].start,
                                       "this needs a differential equation, but no name carries a "
                                       "prime");
        if (s->kind != STATEMENT_RELATION)
            continue;
        if (found != NULL)
            return refuse_second(r, found, s);
        found = s;
    }
    if (found == NULL)
        return chebarb_reader_fail(r, r->variable->start,
                                   "the text holds neither a function nor an equation");
    r->at = r->tokens + found->first;

    const char * name = read_name(r);

    problem->is_explicit = 1;
    problem->kind = CHEBARB_PROBLEM_EXPLICIT;
    problem->names = flint_malloc(sizeof *problem->names);
    problem->names[problem->num_names++] = chebarb_name_copy(name, (slong) strlen(name));
    if (!chebarb_reader_expression(r))
        return 0;
    chebarb_reader_pop(problem->f, r);
    return r->at->kind == '='
               ? refuse_second(r, found, found)
               : chebarb_reader_end(r) &&
                     chebarb_reader_split_function(problem, r, r->tokens[found->first].start);
}
