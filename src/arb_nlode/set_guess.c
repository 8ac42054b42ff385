#include "base/job.h"
#include "chebarb/arb_nlode.h"

static void
replace(arb_nlode_guess_struct * guess, const arb_expr_t expr)
{
    guess->given = 1;
    arb_expr_set(guess->expr, expr);
    arb_chebfun_reset(guess->fun, guess->fun->a, guess->fun->b);
}

static int
has_unknown(const arb_nlode_t ode, slong unknown)
{
    return ode->guesses != NULL && 0 <= unknown && unknown < ode->unknowns;
}

chebarb_status
arb_nlode_set_guess(arb_nlode_t ode, chebarb_reason_t why, slong unknown, const arb_expr_t guess)
{
    if (!has_unknown(ode, unknown))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no unknown %ld", (long) unknown);
    replace(ode->guesses + unknown, guess);
    return CHEBARB_SUCCESS;
}

chebarb_status
arb_nlode_set_guess_chebfun(arb_nlode_t ode, chebarb_reason_t why, slong unknown,
                            const arb_chebfun_t guess)
{
    if (!has_unknown(ode, unknown))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no unknown %ld", (long) unknown);
    ode->guesses[unknown].given = 1;
    arb_chebfun_set(ode->guesses[unknown].fun, guess);
    return CHEBARB_SUCCESS;
}

chebarb_status
arb_nlode_set_guess_constant(arb_nlode_t ode, chebarb_reason_t why, slong constant,
                             const arb_expr_t guess)
{
    if (ode->guesses == NULL || constant < 0 || constant >= ode->constants)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no constant %ld", (long) constant);
    replace(ode->guesses + ode->unknowns + constant, guess);
    return CHEBARB_SUCCESS;
}
