/* The characteristic matrix; see doc/proofs/disc.rst, "the determinant". */

#include "arb_lode_resolvent/internal.h"
#include "disc/disc.h"
#include "result/internal.h"

/* Initialises the initial value problem of ode's equations. Its condition k parts + part gives that
   part of component k of the state at a. */
static void
initial_problem_init(arb_lode_t res, const arb_lode_t ode, const disc_pencil_t pencil, slong parts)
{
    const arb_expr_t zero = {{NULL}};

    arb_lode_init(res, 1);
    arb_lode_set(res, ode);
    arb_lode_remove_conditions(res);
    for (slong j = 0; j < pencil->ode->unknowns; j++)
        for (slong d = 0; d < pencil->first[j + 1] - pencil->first[j]; d++)
            for (slong part = 0; part < parts; part++)
                arb_lode_add_value(res, parts * j + part, d, res->a, zero);
}

/* Lists the functions that the conditions read, in the order of a result. */
static void
list_probed(chebarb_result_t res, const arb_lode_t ode)
{
    chebarb_result_reset(res, CHEBARB_METHOD_RESOLVENT);
    for (slong j = 0; j < ode->unknowns; j++)
        for (slong d = 0; d <= arb_lode_order(ode, j); d++)
            for (slong i = 0; i < ode->num_probes; i++)
                if (ode->probes[i].unknown == j && ode->probes[i].derivative == d)
                {
                    chebarb_result_append(res, j, d);
                    break;
                }
}

/* Adds each probe of the solution to column k. Without a solution, the column is that of a
   function whose state is the k-th unit vector at a, and 0 elsewhere. */
static chebarb_status
apply_conditions(acb_mat_t res, slong k, const chebarb_result_struct * solution,
                 const arb_lode_t ode, const disc_pencil_t pencil, slong prec, chebarb_reason_t why)
{
    const slong parts = ode->unknowns / pencil->ode->unknowns;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t x, value;

    arb_init(x);
    arb_init(value);
    for (slong i = 0; i < ode->num_probes && status == CHEBARB_SUCCESS; i++)
    {
        const arb_lode_probe_struct * p = ode->probes + i;
        const slong j = p->unknown / parts, component = pencil->first[j] + p->derivative;
        acb_ptr entry = acb_mat_entry(res, p->condition / parts, k);

        if (component < pencil->first[j + 1] && arb_expr_equal(p->point, ode->a))
            arb_set_si(value, component == k && p->unknown % parts == 0);
        else if (solution == NULL)
            continue;
        else
        {
            arb_expr_get_arb(x, p->point, arb_lode_end_prec(ode, prec));
            status = arb_chebfun_evaluate(
                value, why, chebarb_result_function(solution, p->unknown, p->derivative)->fine, x,
                prec);
        }
        arb_expr_get_arb(x, p->weight, prec);
        arb_addmul(p->condition % parts ? acb_imagref(entry) : acb_realref(entry), x, value, prec);
    }
    arb_clear(x);
    arb_clear(value);
    return status;
}

/* Solves for the state that is 1 in one condition of the initial value problem. */
static chebarb_status
solve_column(chebarb_result_t res, arb_lode_resolvent_t op, slong condition, slong bits,
             const chebarb_job_t job)
{
    mag_ptr tol = _mag_vec_init(res->length + 1);
    const chebarb_request_struct request = {.tol = tol, .bits = bits, .degree = -1, .depth = bits};
    arb_expr_t value = {{NULL}};
    int final = 0;

    for (slong i = 0; i < res->length; i++)
        mag_inf(tol + i);
    arb_expr_set_si(value, 1);
    arb_lode_resolvent_set_value(op, NULL, condition, value);

    const chebarb_status status = _arb_lode_resolvent_enclose(res, &final, op, &request, job);

    arb_expr_set_si(value, 0);
    arb_lode_resolvent_set_value(op, NULL, condition, value);
    arb_expr_clear(value);
    _mag_vec_clear(tol, res->length + 1);
    return status;
}

static chebarb_status
fill_columns(acb_mat_t res, const arb_lode_t ode, const arb_lode_t initial,
             const disc_pencil_t pencil, slong bits, const chebarb_job_t job)
{
    const slong parts = ode->unknowns / pencil->ode->unknowns;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_lode_resolvent_t op;
    chebarb_result_t solution;

    arb_lode_resolvent_init(op, initial);
    chebarb_result_init(solution);
    acb_mat_zero(res);
    for (slong k = 0; k < pencil->order && status == CHEBARB_SUCCESS; k++)
    {
        list_probed(solution, ode);

        const int is_needed = !pencil->is_zero[k] && solution->length > 0;

        if (is_needed)
            status = solve_column(solution, op, parts * k, bits, job);
        if (status == CHEBARB_SUCCESS)
            status = apply_conditions(res, k, is_needed ? solution : NULL, ode, pencil,
                                      bits + DISC_LOW_PREC, job->why);
    }
    chebarb_result_clear(solution);
    arb_lode_resolvent_clear(op);
    return status;
}

chebarb_status
disc_matrix(acb_mat_t res, const disc_pencil_t pencil, const acb_expr_t lambda, slong bits,
            const chebarb_job_t job)
{
    const slong parts = disc_parts(pencil, lambda);
    arb_lode_t ode, initial;
    chebarb_status status = disc_problem_init(ode, job->why, pencil->ode, lambda, parts);

    initial_problem_init(initial, ode, pencil, parts);
    if (status == CHEBARB_SUCCESS && arb_lode_verify_regular(NULL, initial))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_DOMAIN,
                              "a leading coefficient vanishes for a value near the eigenvalues "
                              "sought; move the centre");
    if (status == CHEBARB_SUCCESS)
        status = fill_columns(res, ode, initial, pencil, bits, job);
    arb_lode_clear(initial);
    arb_lode_clear(ode);
    return status;
}
