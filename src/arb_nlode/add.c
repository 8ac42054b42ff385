#include "arb_lode/internal.h"
#include "chebarb/arb_nlode.h"

static void
append(arb_expr_struct ** list, slong * length, const arb_expr_t f)
{
    arb_expr_t copy;

    arb_expr_init(copy);
    arb_expr_set(copy, f);
    *list = arb_lode_grown(*list, *length, sizeof(arb_expr_struct));
    (*list)[(*length)++] = *copy;
}

void
arb_nlode_add_equation(arb_nlode_t ode, const arb_expr_t f)
{
    append(&ode->equations, &ode->num_equations, f);
}

void
arb_nlode_add_condition(arb_nlode_t ode, const arb_expr_t f)
{
    append(&ode->conditions, &ode->num_conditions, f);
}
