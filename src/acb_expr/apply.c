#include "acb_expr/internal.h"

chebarb_status
acb_expr_apply(acb_expr_t res, chebarb_reason_t why, const char * name,
               const acb_expr_struct * args, slong count)
{
    arb_expr_struct * formal = arb_expr_vec_init(count);
    arb_expr_t f = {{NULL}};

    for (slong j = 0; j < count; j++)
        if (acb_expr_is_real(args + j) && arb_expr_is_constant(args[j].re))
            arb_expr_set(formal + j, args[j].re);
        else
            arb_expr_set_variable_index(formal + j, j);

    chebarb_status status = arb_expr_apply(f, why, name, formal, count);

    if (status == CHEBARB_SUCCESS)
        status = acb_expr_substitute(res, why, f, args, count);
    arb_expr_vec_clear(formal, count);
    arb_expr_clear(f);
    return status;
}
