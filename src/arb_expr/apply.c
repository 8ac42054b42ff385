#include "arb_expr/internal.h"
#include "base/job.h"

const char *
arb_expr_call_row(arb_expr_t res, const expr_function * fn, const arb_expr_struct * args)
{
    if (fn->formula != NULL || fn->define != NULL)
    {
        arb_expr_t value;
        arb_expr_init(value);
        const char * fault = fn->define != NULL
                                 ? fn->define(value, args)
                                 : arb_expr_formula(value, fn->formula, args, fn->extra_args + 1);
        if (fault == NULL)
            arb_expr_swap(res, value);
        arb_expr_clear(value);
        return fault;
    }
    for (int i = 0; i < fn->extra_args; i++)
        if (!arb_expr_is_constant(args + i))
            return "only the last argument may depend on the variable, or be complex";

    expr_node * node = arb_expr_node_new(EXPR_APPLY, args, fn->extra_args + 1);
    node->function = fn;
    arb_expr_install(res, node);
    return NULL;
}

void
arb_expr_call(arb_expr_t res, const char * name, const arb_expr_t f)
{
    arb_expr_call_row(res, arb_expr_function_find(name), f);
}

chebarb_status
arb_expr_apply(arb_expr_t res, chebarb_reason_t why, const char * name,
               const arb_expr_struct * args, slong count)
{
    const expr_function * fn = arb_expr_function_find(name);
    if (fn == NULL)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "unknown function '%.60s'", name);
    if (count != fn->extra_args + 1)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "%s takes %d argument%s, not %ld", name,
                            fn->extra_args + 1, fn->extra_args > 0 ? "s" : "", (long) count);
    const char * fault = arb_expr_call_row(res, fn, args);
    if (fault != NULL)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "in %s, %s", name, fault);
    return CHEBARB_SUCCESS;
}
