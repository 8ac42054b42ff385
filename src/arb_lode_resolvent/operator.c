/* The validator behind the driver, for one solve and as an object. */

#include "arb_lode_resolvent/resolvent.h"
#include "chebarb/arb_lode_resolvent.h"

chebarb_status
arb_lode_resolvent_drive(chebarb_result_t res, const arb_lode_t ode,
                         const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    resolvent_t state;

    resolvent_init(state, ode);

    const chebarb_status status = chebarb_drive(res, resolvent_refine, state, candidates, job);

    resolvent_clear(state);
    return status;
}

void
arb_lode_resolvent_init(arb_lode_resolvent_t op, const arb_lode_t ode)
{
    op->state = flint_malloc(sizeof *op->state);
    resolvent_init(op->state, ode);
}

void
arb_lode_resolvent_clear(arb_lode_resolvent_t op)
{
    resolvent_clear(op->state);
    flint_free(op->state);
}

/* Removes an equation's right-hand side, and forgets what depends on it. */
static chebarb_status
remove_rhs(resolvent_t state, chebarb_reason_t why, slong equation)
{
    if (equation < 0 || equation >= state->sys->ode->unknowns)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no equation %ld", (long) equation);
    arb_lode_remove_rhs(state->sys->ode, equation);
    for (slong k = 0; k < state->count; k++)
        state->pieces[k]->data_prec = 0;
    state->bits = 0;
    return CHEBARB_SUCCESS;
}

chebarb_status
arb_lode_resolvent_set_rhs(arb_lode_resolvent_t op, chebarb_reason_t why, slong equation,
                           const arb_expr_t rhs)
{
    const chebarb_status status = remove_rhs(op->state, why, equation);

    if (status == CHEBARB_SUCCESS)
        arb_lode_add_rhs(op->state->sys->ode, equation, rhs);
    return status;
}

chebarb_status
arb_lode_resolvent_set_rhs_chebfun(arb_lode_resolvent_t op, chebarb_reason_t why, slong equation,
                                   const arb_chebfun_t rhs)
{
    const chebarb_status status = remove_rhs(op->state, why, equation);

    if (status == CHEBARB_SUCCESS)
        arb_lode_add_rhs_chebfun(op->state->sys->ode, equation, rhs);
    return status;
}

chebarb_status
arb_lode_resolvent_set_value(arb_lode_resolvent_t op, chebarb_reason_t why, slong condition,
                             const arb_expr_t value)
{
    arb_lode_struct * ode = op->state->sys->ode;

    if (condition < 0 || condition >= ode->num_conditions)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no condition %ld",
                            (long) condition);
    arb_expr_set(ode->values + condition, value);
    op->state->bits = 0;
    return CHEBARB_SUCCESS;
}

static chebarb_status
run(chebarb_result_t res, chebarb_reason_t why, resolvent_t state,
    const chebarb_candidate_struct * candidates, slong count, const chebarb_options_t opt)
{
    chebarb_job_t job;
    const chebarb_status status =
        arb_lode_begin(res, job, why, state->sys->ode, candidates, count, opt);

    if (status != CHEBARB_SUCCESS)
        return status;
    if (res->method != CHEBARB_METHOD_RESOLVENT)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "a resolvent operator cannot run the method %s",
                            chebarb_method_name(res->method));
    return chebarb_drive(res, resolvent_refine, state, candidates, job);
}

chebarb_status
arb_lode_resolvent_solve(chebarb_result_t res, chebarb_reason_t why, arb_lode_resolvent_t op,
                         const chebarb_options_t opt)
{
    return run(res, why, op->state, NULL, ARB_LODE_NO_CANDIDATES, opt);
}

chebarb_status
arb_lode_resolvent_check(chebarb_result_t res, chebarb_reason_t why, arb_lode_resolvent_t op,
                         const chebarb_candidate_struct * candidates, slong count,
                         const chebarb_options_t opt)
{
    return run(res, why, op->state, candidates, FLINT_MAX(count, 0), opt);
}
