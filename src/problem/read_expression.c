#include <string.h>
#include "problem/reader.h"

/* Scans a text that is to hold one expression. */
static int
scan_expression(chebarb_reader * r, chebarb_reason_t why, const char * text)
{
    if (!chebarb_reader_init(r, why, text, strlen(text)) || !chebarb_reader_scan(r))
        return 0;

    const slong next = r->num_tokens;

    if (!chebarb_reader_scan(r))
        return 0;
    r->at = r->tokens;
    return r->num_tokens == next + 1 ||
           chebarb_reader_fail(r, r->tokens[next].start, "expected only one expression");
}

/* Once the names have their meanings. */
static int
rewrite(chebarb_reader * r)
{
    slong end;

    return chebarb_reader_rewrite(r, 0, &end);
}

static chebarb_status
finish(arb_expr_t res, chebarb_reader * r, int ok)
{
    ok = ok && chebarb_reader_end(r);
    if (ok)
        chebarb_reader_pop(res, r);
    chebarb_reader_clear(r);
    return ok ? CHEBARB_SUCCESS : CHEBARB_INVALID;
}

/* Gives the names scanned the meanings that they have in the problem. */
static void
import_names(chebarb_scope * scope, const chebarb_scope * outer)
{
    for (chebarb_symbol * symbol = scope->symbols; symbol < scope->symbols + scope->length;
         symbol++)
    {
        const slong i = chebarb_scope_find(outer, symbol->name, (slong) strlen(symbol->name));

        if (i < 0)
            continue;
        symbol->kind = outer->symbols[i].kind;
        symbol->has_parameter = outer->symbols[i].has_parameter;
        chebarb_value_set(&symbol->value, &outer->symbols[i].value);
    }
}

chebarb_status
chebarb_problem_read_constant(arb_expr_t res, chebarb_reason_t why, const chebarb_problem_t problem,
                              const char * text)
{
    chebarb_reader r;
    const int ok = scan_expression(&r, why, text);

    if (ok && r.scope.length > 0 && problem != NULL && problem->scope != NULL)
        import_names(&r.scope, problem->scope);
    return finish(res, &r, ok && rewrite(&r) && chebarb_reader_constant(&r, "this expression"));
}

/* The name is decoded as the text was, so it may be a Greek letter. */
static void
declare_variable(chebarb_scope * scope, const char * variable)
{
    chebarb_text_t name;

    chebarb_text_init(name);
    chebarb_decode(name, NULL, variable, strlen(variable));

    const int skip = name->chars[0] == MARK_JOINT;
    const slong i = chebarb_scope_find(scope, name->chars + skip, name->length - skip);

    if (i >= 0)
        scope->symbols[i].kind = SYMBOL_VARIABLE;
    flint_free(chebarb_text_finish(name));
}

chebarb_status
arb_expr_set_str(arb_expr_t res, chebarb_reason_t why, const char * text, const char * variable)
{
    chebarb_reader r;
    const int ok = scan_expression(&r, why, text);

    if (variable != NULL)
        declare_variable(&r.scope, variable);
    return finish(res, &r, ok && rewrite(&r) && chebarb_reader_expression(&r));
}
