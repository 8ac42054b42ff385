#include <string.h>
#include "problem/reader.h"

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

static int
read_real(chebarb_reader * r)
{
    return chebarb_reader_expression(r) &&
           (!arb_expr_depends_on(top_of(r)->f, VARIABLE_I) ||
            chebarb_reader_fail(r, 0, "this expression must be real"));
}

chebarb_status
arb_expr_set_str(arb_expr_t res, chebarb_reason_t why, const char * text, const char * variable)
{
    chebarb_reader r;
    slong end;
    const int ok = chebarb_reader_scan_lone(&r, why, text);

    if (variable != NULL)
        declare_variable(&r.scope, variable);
    return chebarb_reader_finish_lone(res, &r,
                                      ok && chebarb_reader_rewrite(&r, 0, &end) && read_real(&r));
}
