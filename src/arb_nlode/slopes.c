/* A condition on a highest derivative needs the cores to be continuous in x at its point; see
   doc/proofs/breaks.rst, "equations". */

#include "arb_nlode/system.h"

/* Adds the core's parts in x alone, and the step of each choice by one, as right-hand sides. */
static void
add_known_parts(arb_lode_t ode, const nlode_core * core)
{
    const arb_expr_t zero = {{NULL}};
    arb_expr_t part = {{NULL}}, one = {{NULL}};
    expr_listing list;

    arb_expr_set_si(one, 1);
    arb_expr_listing_init(&list, core->f);
    for (const expr_step * step = list.steps; step < list.steps + list.length; step++)
        for (int j = 0; step->node->last_variable > 0 && j < step->node->count; j++)
        {
            arb_expr_set(part, step->node->args + j);
            if (arb_expr_root(part)->last_variable > 0 || arb_expr_is_constant(part))
                continue;
            if (step->node->op == EXPR_SELECT && j == 0)
                arb_expr_select(part, step->node->args, one, zero);
            arb_lode_add_rhs(ode, core->row, part);
        }
    arb_expr_listing_clear(&list);
    arb_expr_clear(part);
    arb_expr_clear(one);
}

chebarb_status
nlode_verify_slopes(const nlode_system * sys, const chebarb_job_t job)
{
    arb_lode_t ode;

    arb_lode_init(ode, 0);
    arb_lode_set(ode, sys->shape);
    for (slong i = 0; i < sys->equations.num_cores; i++)
        add_known_parts(ode, sys->equations.cores + i);

    const chebarb_status status = arb_lode_verify_slopes(ode, job);

    arb_lode_clear(ode);
    return status;
}
