/* The responses to data of size 1; see doc/proofs/nonlinear.rst, "the inverse". */

#include "arb_chebfun/internal.h"
#include "arb_lode_solve/internal.h"

/* Right-hand side `column`, or after those a condition's value, is 0 +/- 1. The others are 0. */
static void
unit_data(arb_lode_t res, const arb_lode_t ode, slong column)
{
    const arb_expr_t zero = {{NULL}};
    arb_chebfun_t any;
    arb_t unit;

    arb_chebfun_init(any);
    arb_init(unit);
    mag_one(arb_radref(unit));
    arb_lode_init(res, ode->unknowns);
    for (slong i = 0; i < ode->num_conditions; i++)
        arb_lode_add_condition(res, zero);
    if (column >= ode->unknowns)
        arb_expr_set_arb(res->values + column - ode->unknowns, unit);
    else
    {
        fmpq_t end;

        fmpq_init(end);
        fmpq_one(end);
        arb_expr_get_arb(any->a, ode->a, ARB_EXPR_DECISION_PREC);
        arb_expr_get_arb(any->b, ode->b, ARB_EXPR_DECISION_PREC);
        arb_chebfun_reset(any, any->a, any->b);
        arb_chebmodel_add_error_sup(arb_chebfun_append(any, end), arb_radref(unit));
        arb_lode_add_rhs_chebfun(res, column, any);
        fmpq_clear(end);
    }
    arb_chebfun_clear(any);
    arb_clear(unit);
}

static chebarb_status
bound_columns(mag_ptr res, chebarb_result_t response, const arb_lode_t ode, int is_sharp,
              const chebarb_job_t job)
{
    const slong columns = ode->unknowns + ode->num_conditions;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_lode_solver solver;
    arb_lode_t data;
    mag_t size;

    mag_init(size);
    arb_lode_solver_init(&solver, ode, is_sharp);
    for (slong k = 0; k < columns && status == CHEBARB_SUCCESS; k++)
    {
        unit_data(data, ode, k);
        status = arb_lode_solver_respond(response, &solver, data, job);
        arb_lode_clear(data);
        for (slong i = 0; i < response->length && status == CHEBARB_SUCCESS; i++)
        {
            arb_chebfun_get_bound(res + i * columns + k, response->functions[i].fine);
            arb_chebfun_size(size, response->functions[i].fine);
            mag_add(res + i * columns + k, res + i * columns + k, size);
        }
    }
    arb_lode_solver_clear(&solver);
    mag_clear(size);
    return status;
}

chebarb_status
arb_lode_inverse_bound(mag_ptr res, chebarb_reason_t why, const arb_lode_t ode,
                       const chebarb_options_t opt)
{
    chebarb_result_t response;
    chebarb_reason_t own; /* the cause is read */
    chebarb_job_t job;

    chebarb_result_init(response);

    chebarb_status status =
        arb_lode_begin(response, job, own, ode, NULL, ARB_LODE_NO_CANDIDATES, opt);

    if (status == CHEBARB_SUCCESS)
    {
        job->opt->slopes = 0;
        status = bound_columns(res, response, ode, 1, job);
        if (status != CHEBARB_SUCCESS && own->cause != CHEBARB_CAUSE_CANCELLED)
            status = bound_columns(res, response, ode, 0, job);
    }
    if (status != CHEBARB_SUCCESS && why != NULL)
        *why = *own;
    chebarb_result_clear(response);
    return status;
}
