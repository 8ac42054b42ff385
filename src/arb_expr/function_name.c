#include "arb_expr/internal.h"

const char *
arb_expr_function_name(slong i)
{
    const expr_function * fn = arb_expr_table;
    for (slong k = 0; k != i && fn->name != NULL; k++)
        fn++;
    return fn->name;
}

const expr_function *
arb_expr_function_find(const char * name)
{
    for (const expr_function * fn = arb_expr_table; fn->name != NULL; fn++)
        if (strcmp(name, fn->name) == 0)
            return fn;
    return NULL;
}
