#include "arb_lode_resolvent/internal.h"
#include "arb_lode_resolvent/resolvent.h"

chebarb_status
_arb_lode_resolvent_enclose(chebarb_result_t res, int * final, arb_lode_resolvent_t op,
                            const chebarb_request_struct * request, const chebarb_job_t job)
{
    return resolvent_refine(res, final, op->state, request, job);
}

void
_arb_lode_resolvent_expect_pole(arb_lode_resolvent_t op, slong depth)
{
    op->state->sys->pole_depth = FLINT_MAX(op->state->sys->pole_depth, depth);
}

void
_arb_lode_resolvent_set_data(arb_lode_resolvent_t op, const arb_lode_t data)
{
    const arb_expr_t zero = {{NULL}};

    for (slong i = 0; i < data->unknowns; i++)
        arb_lode_resolvent_set_rhs(op, NULL, i, zero);
    arb_lode_set_data(op->state->sys->ode, data);
}

void
_arb_lode_resolvent_keep_sharp(arb_lode_resolvent_t op)
{
    op->state->sys->uncertain = 1;
}
