#include "arb_lode_galerkin/state.h"

#define DEFAULT_MAX_N (WORD(1) << 18)
#define DEFAULT_MAX_ENTRIES (WORD(1) << 26)

void
arb_lode_galerkin_params_init(arb_lode_galerkin_params_t params)
{
    *params = (arb_lode_galerkin_params_struct){
        .n = -1, .h = -1, .d = -1, .max_n = DEFAULT_MAX_N, .max_entries = DEFAULT_MAX_ENTRIES};
}

void
arb_lode_galerkin_init(arb_lode_galerkin_t op)
{
    *op = (arb_lode_galerkin_struct){.state = NULL};
}

void
arb_lode_galerkin_clear(arb_lode_galerkin_t op)
{
    galerkin_state * state = op->state;

    if (state == NULL)
        return;
    _mag_vec_clear(op->lipschitz, 4 * op->p * op->p);
    if (state->corrector.n > 0)
        arb_abmat_factors_clear(&state->corrector);
    galerkin_models_clear(state->jet, state->equation.count);
    galerkin_newton_clear(&state->newton);
    galerkin_equation_clear(&state->equation);
    arb_lode_clear(state->ode);
    flint_free(state);
    arb_lode_galerkin_init(op);
}
