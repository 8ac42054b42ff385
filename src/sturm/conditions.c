/* Sorts the conditions to the two ends. */

#include "sturm/shooting.h"

/* The finite end at which a probe is taken, or -1. */
static int
side_of(const sturm_form * form, const arb_lode_probe_struct * probe)
{
    for (int side = 0; side < 2 && !probe->is_integral; side++)
        if (form->ends[side].kind != STURM_INFINITE &&
            germ_constants_agree(probe->point, side ? form->b : form->a, FLINT_BITS))
            return side;
    return -1;
}

/* Returns what is wrong with the probe, or NULL. */
static const char *
add_probe(sturm_end * end, const sturm_form * form, const arb_lode_probe_struct * probe)
{
    if (probe->unknown + probe->derivative > 1)
        return "a condition here has a higher derivative";
    if (!arb_expr_is_number(probe->weight))
        return "a condition here has the eigenvalue, or a weight that is no real number";

    const int k = probe->unknown + probe->derivative == 0 ? STURM_ON_Y
                  : form->is_system && probe->derivative  ? STURM_ON_SLOPE
                                                          : STURM_ON_Z;

    (k == STURM_ON_Z && form->z_sign < 0 ? arb_expr_sub : arb_expr_add)(
        end->weights + k, end->weights + k, probe->weight);
    return NULL;
}

static const char *
read_condition(sturm_form * form, const arb_lode_t ode, slong i)
{
    const char * fault = arb_expr_is_zero(ode->values + i) ? NULL : "a condition's value is not 0";
    int taken = -1;

    for (const arb_lode_probe_struct * p = ode->probes; p != ode->probes + ode->num_probes; p++)
    {
        if (p->condition != i || arb_expr_is_zero(p->weight) || fault != NULL)
            continue;

        const int side = side_of(form, p);

        if (side < 0 || (taken >= 0 && side != taken))
            return "a condition here is not at one end alone";
        if (taken < 0 && form->ends[side].has_condition)
            return "this one has two conditions at one end";
        taken = side;
        form->ends[side].has_condition = 1;
        fault = add_probe(form->ends + side, form, p);
    }
    return fault;
}

chebarb_status
sturm_read_conditions(sturm_form * form, const arb_lode_t ode, const chebarb_job_t job)
{
    const char * fault = NULL;

    for (slong i = 0; i < ode->num_conditions && fault == NULL; i++)
        fault = read_condition(form, ode, i);
    return fault == NULL ? CHEBARB_SUCCESS : sturm_refuse(job, fault);
}
