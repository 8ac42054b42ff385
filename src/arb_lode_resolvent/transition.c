/* Transition matrices, a column at a time from one validated operator. */

#include "arb_lode_resolvent/resolvent.h"

/* Starts the job and the state for the homogeneous problem with a zero state at `start`. */
static chebarb_status
begin(resolvent_t state, chebarb_job_t job, chebarb_reason_t why, const arb_lode_t ode,
      const arb_expr_t start, const chebarb_options_t opt)
{
    arb_lode_struct * copy = state->sys->ode;
    arb_expr_t zero;

    resolvent_init(state, ode);
    arb_expr_init(zero);
    arb_lode_remove_conditions(copy);
    for (slong j = 0; j < FLINT_MIN(ode->unknowns, ARB_LODE_ORDER_LIMIT); j++)
    {
        const slong order = FLINT_MIN(arb_lode_order(ode, j), ARB_LODE_ORDER_LIMIT);

        arb_lode_remove_rhs(copy, j);
        for (slong d = 0; d < order; d++)
            arb_lode_add_value(copy, j, d, start, zero);
    }
    arb_expr_clear(zero);

    const chebarb_status status = chebarb_job_start(job, why, opt);
    const chebarb_method method = job->opt->method;

    if (status != CHEBARB_SUCCESS)
        return status;
    if (method != CHEBARB_METHOD_DEFAULT && method != CHEBARB_METHOD_RESOLVENT)
        return chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                            "the method %s gives no transition matrix; use the default method",
                            chebarb_method_name(method));
    return arb_lode_verify_regular(why, copy);
}

/* Makes the initial state the j-th unit vector, and lists the state's components in res. */
static void
select_column(chebarb_result_t res, resolvent_t state, slong j)
{
    arb_lode_struct * ode = state->sys->ode;

    chebarb_result_reset(res, CHEBARB_METHOD_RESOLVENT);
    for (slong i = 0; i < ode->num_conditions; i++)
    {
        arb_expr_set_si(ode->values + i, i == j);
        arb_lode_list_function(res, ode, ode->probes[i].unknown, ode->probes[i].derivative);
    }
    state->bits = 0;
}

chebarb_status
arb_lode_transition(chebarb_result_struct * columns, chebarb_reason_t why, const arb_lode_t ode,
                    const arb_expr_t start, const chebarb_options_t opt)
{
    resolvent_t state;
    chebarb_job_t job;
    chebarb_status status = begin(state, job, why, ode, start, opt);

    for (slong j = 0; j < state->sys->ode->num_conditions && status == CHEBARB_SUCCESS; j++)
    {
        select_column(columns + j, state, j);
        status = chebarb_drive(columns + j, resolvent_refine, state, NULL, job);
    }
    resolvent_clear(state);
    return status;
}

/* Sets column j of res to the state at x. */
static chebarb_status
evaluate_column(arb_mat_t res, resolvent_t state, slong j, const arb_t x, slong prec,
                const chebarb_job_t job)
{
    const slong p = arb_mat_nrows(res);
    mag_ptr tol = _mag_vec_init(p);
    const chebarb_request_struct request = {.tol = tol, .bits = prec, .degree = -1};
    chebarb_result_t column;
    int final = 0;

    chebarb_result_init(column);
    select_column(column, state, j);
    for (slong i = 0; i < p; i++)
        mag_inf(tol + i);

    chebarb_status status = resolvent_refine(column, &final, state, &request, job);

    for (slong i = 0; i < p && status == CHEBARB_SUCCESS; i++)
        status = arb_chebfun_evaluate(arb_mat_entry(res, i, j), job->why, column->functions[i].fine,
                                      x, prec + 16);
    chebarb_result_clear(column);
    _mag_vec_clear(tol, p);
    return status;
}

chebarb_status
arb_lode_transition_matrix(arb_mat_t res, chebarb_reason_t why, const arb_lode_t ode,
                           const arb_expr_t start, const arb_expr_t end,
                           const chebarb_options_t opt, slong prec)
{
    resolvent_t state;
    chebarb_job_t job;
    chebarb_status status = begin(state, job, why, ode, start, opt);
    const slong p = state->sys->ode->num_conditions;
    arb_t x;

    arb_init(x);
    if (status == CHEBARB_SUCCESS)
        status = arb_expr_verify_point(why, end, ode->a, ode->b);
    if (status == CHEBARB_SUCCESS && (arb_mat_nrows(res) != p || arb_mat_ncols(res) != p))
        status = chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the matrix must be %ld by %ld", (long) p,
                              (long) p);
    if (status == CHEBARB_SUCCESS && (prec < 2 || prec > job->opt->max_prec))
        status = chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the precision must be from 2 to %ld",
                              (long) job->opt->max_prec);
    if (status == CHEBARB_SUCCESS)
        arb_expr_get_arb(x, end, arb_lode_end_prec(ode, prec + MODEL_GUARD_BITS));
    for (slong j = 0; j < p && status == CHEBARB_SUCCESS; j++)
        status = evaluate_column(res, state, j, x, prec, job);
    arb_clear(x);
    resolvent_clear(state);
    return status;
}
