#include "arb_lode_end/internal.h"
#include "arb_lode_resolvent/internal.h"
#include "arb_lode_solve/internal.h"

/* Any enclosure meets a tolerance of 2 to this power. */
#define ANY_TOLERANCE_EXP (WORD(1) << 30)

void
arb_lode_solver_init(arb_lode_solver * solver, const arb_lode_t ode, int is_sharp)
{
    solver->is_singular = arb_lode_has_singular_end(ode);
    if (solver->is_singular)
    {
        arb_lode_init(solver->ode, 0);
        arb_lode_set(solver->ode, ode);
        return;
    }
    arb_lode_resolvent_init(solver->op, ode);
    if (is_sharp)
        _arb_lode_resolvent_keep_sharp(solver->op);
}

void
arb_lode_solver_clear(arb_lode_solver * solver)
{
    if (solver->is_singular)
        arb_lode_clear(solver->ode);
    else
        arb_lode_resolvent_clear(solver->op);
}

chebarb_status
arb_lode_solver_enclose(chebarb_result_t res, arb_lode_solver * solver,
                        const chebarb_request_struct * request, const chebarb_job_t job)
{
    int final = 0;

    return solver->is_singular ? arb_lode_end_refine(res, &final, solver->ode, request, job)
                               : _arb_lode_resolvent_enclose(res, &final, solver->op, request, job);
}

chebarb_status
arb_lode_solver_respond(chebarb_result_t res, arb_lode_solver * solver, const arb_lode_t data,
                        const chebarb_job_t job)
{
    mag_ptr tol = _mag_vec_init(res->length);
    const chebarb_request_struct request = {.tol = tol, .degree = -1};

    for (slong i = 0; i < res->length; i++)
        mag_set_ui_2exp_si(tol + i, 1, ANY_TOLERANCE_EXP);
    if (solver->is_singular)
        arb_lode_set_data(solver->ode, data);
    else
        _arb_lode_resolvent_set_data(solver->op, data);

    const chebarb_status status = arb_lode_solver_enclose(res, solver, &request, job);

    _mag_vec_clear(tol, res->length);
    return status;
}
