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
    for (slong i = 0; i < data->num_terms; i++)
        if (data->terms[i].unknown == ARB_LODE_RHS)
            arb_lode_append_term(op->state->sys->ode, data->terms + i);
    for (slong i = 0; i < data->num_conditions; i++)
        arb_lode_resolvent_set_value(op, NULL, i, data->values + i);
}
