#include "chebarb/arb_nlode.h"

/* Counts that no problem can have get no guesses; solving refuses them. */
static slong
num_guesses(const arb_nlode_t ode)
{
    return FLINT_MIN(ode->unknowns, ode->constants) < 0 ||
                   FLINT_MAX(ode->unknowns, ode->constants) > ARB_LODE_ORDER_LIMIT
               ? 0
               : ode->unknowns + ode->constants;
}

void
arb_nlode_init(arb_nlode_t ode, slong unknowns, slong constants)
{
    *ode = (arb_nlode_struct){.unknowns = unknowns, .constants = constants};
    arb_nlode_set_interval_si(ode, -1, 1);
    if (num_guesses(ode) > 0)
        ode->guesses = flint_calloc(num_guesses(ode), sizeof(arb_nlode_guess_struct));
    for (slong i = 0; i < num_guesses(ode); i++)
        arb_chebfun_init(ode->guesses[i].fun);
}

void
arb_nlode_clear(arb_nlode_t ode)
{
    for (slong i = 0; i < ode->num_equations; i++)
        arb_expr_clear(ode->equations + i);
    for (slong i = 0; i < ode->num_conditions; i++)
        arb_expr_clear(ode->conditions + i);
    for (slong i = 0; i < ode->num_variables; i++)
        arb_expr_clear(ode->variables[i].argument);
    for (slong i = 0; i < num_guesses(ode); i++)
    {
        arb_expr_clear(ode->guesses[i].expr);
        arb_chebfun_clear(ode->guesses[i].fun);
    }
    flint_free(ode->equations);
    flint_free(ode->conditions);
    flint_free(ode->variables);
    flint_free(ode->guesses);
    arb_expr_clear(ode->a);
    arb_expr_clear(ode->b);
}
