#include <string.h>
#include "problem/reader.h"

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

static chebarb_status
read_with(arb_expr_t res, chebarb_reason_t why, const chebarb_problem_t problem, const char * text,
          int (*read)(chebarb_reader * r, const char * what))
{
    chebarb_reader r;
    slong end;
    const int ok = chebarb_reader_scan_lone(&r, why, text);

    if (ok && r.scope.length > 0 && problem != NULL && problem->scope != NULL)
        import_names(&r.scope, problem->scope);
    return chebarb_reader_finish_lone(
        res, &r, ok && chebarb_reader_rewrite(&r, 0, &end) && read(&r, "this expression"));
}

chebarb_status
chebarb_problem_read_constant(arb_expr_t res, chebarb_reason_t why, const chebarb_problem_t problem,
                              const char * text)
{
    return read_with(res, why, problem, text, chebarb_reader_constant);
}

chebarb_status
chebarb_problem_read_constant_complex(acb_expr_t res, chebarb_reason_t why,
                                      const chebarb_problem_t problem, const char * text)
{
    arb_expr_t f = {{NULL}};
    chebarb_status status = read_with(f, why, problem, text, chebarb_reader_complex_constant);

    if (status == CHEBARB_SUCCESS)
        status = chebarb_known_parts(res, why, f);
    arb_expr_clear(f);
    return status;
}
