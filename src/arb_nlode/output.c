/* From the proved jet to the result. */

#include "arb_chebfun/internal.h"
#include "arb_nlode/newton.h"

static void
output_functions(chebarb_result_t res, const nlode_newton * newton, int slopes)
{
    for (chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
    {
        const chebarb_function_struct * own =
            newton->solution->functions + newton->sys->first[f->unknown] + f->derivative;

        arb_chebfun_set(f->fine, own->fine);
        if (!slopes)
            continue;
        if (f->derivative < nlode_order(newton->sys, f->unknown) && own[1].fine->length > 0)
            arb_chebfun_set(f->slope, own[1].fine);
        else
        {
            arb_chebfun_set(f->slope, own->fine);
            arb_chebfun_remove_jumps(f->slope);
            for (arb_chebmodel_struct * m = f->slope->pieces;
                 m < f->slope->pieces + f->slope->length; m++)
            {
                arb_chebmodel_zero(m);
                mag_inf(m->err_sup);
                mag_inf(m->err_l1);
            }
        }
    }
}

/* Each piece holds the constant; the first one is read. */
static void
output_constants(chebarb_result_t res, const nlode_newton * newton)
{
    const arb_nlode_struct * ode = newton->sys->ode;
    arb_t centre;

    arb_init(centre);
    if (res->constants == NULL && ode->constants > 0)
    {
        res->constants = _arb_vec_init(ode->constants);
        res->num_constants = ode->constants;
    }
    for (slong i = 0; i < ode->constants; i++)
    {
        const arb_chebmodel_struct * f =
            newton->solution->functions[newton->sys->first[ode->unknowns + i]].fine->pieces;
        const slong bits = f->poly->length > 0 ? arb_bits(f->poly->coeffs) : 0;

        arb_chebmodel_evaluate(res->constants + i, f, centre,
                               FLINT_MAX(bits, newton->known) + NLODE_BOUND_PREC);
    }
    arb_clear(centre);
}

void
nlode_output(chebarb_result_t res, const nlode_newton * newton, int slopes)
{
    output_functions(res, newton, slopes);
    output_constants(res, newton);
    nlode_tube_clearance(res->isolation, &newton->home, newton->widening);
    chebarb_result_set_detail_si(res, "newton_steps", newton->steps);
    chebarb_result_set_detail_si(res, "model_pieces", newton->solution->functions->fine->length);
}
