#include "arb_lode_galerkin/state.h"

static int
is_at_origin(const galerkin_equation * eq, const arb_expr_t point)
{
    arb_t share;
    arb_init(share);
    arb_lode_share_of(share, eq->ode, point, eq->prec);
    const int at_origin = arb_equal_si(share, eq->reflected);
    arb_clear(share);
    return at_origin;
}

int
galerkin_initial_values(arb_ptr values, const galerkin_equation * eq)
{
    const arb_lode_struct * ode = eq->ode;
    const arb_expr_struct * point = arb_lode_initial_point(ode);

    if (point == NULL || ode->num_probes != ode->num_conditions || !is_at_origin(eq, point))
        return 0;

    char *given = flint_calloc(2 * eq->count, 1), *used = given + eq->count;
    int plain = 1;
    arb_t weight;

    arb_init(weight);
    for (slong i = 0; plain && i < ode->num_probes; i++)
    {
        const arb_lode_probe_struct * probe = ode->probes + i;
        const slong index = eq->first[probe->unknown] + probe->derivative;

        arb_expr_get_arb(weight, probe->weight, eq->prec);
        arb_expr_get_arb(values + index, ode->values + probe->condition, eq->prec);
        arb_div(values + index, values + index, weight, eq->prec);
        plain = probe->derivative < eq->orders[probe->unknown] && !given[index] &&
                !used[probe->condition] && arb_is_finite(values + index);
        given[index] = used[probe->condition] = 1;
    }
    arb_clear(weight);
    flint_free(given);
    return plain;
}

static void
point_probe(arb_t res, const galerkin_equation * eq, const arb_lode_probe_struct * probe,
            const arb_chebmodel_t f)
{
    arb_t t;
    arb_init(t);
    arb_lode_share_of(t, eq->ode, probe->point, eq->prec);
    arb_mul_2exp_si(t, t, 1);
    arb_sub_ui(t, t, 1, eq->prec);
    arb_chebmodel_evaluate(res, f, t, eq->prec);
    arb_expr_get_arb(t, probe->weight, eq->prec);
    arb_mul(res, res, t, eq->prec);
    arb_clear(t);
}

/* A problem with an integral is never reflected, so its scale is positive. */
static chebarb_status
integral_probe(arb_t res, const galerkin_equation * eq, const arb_lode_probe_struct * probe,
               const arb_chebmodel_t f, const chebarb_job_t job)
{
    const arb_lode_term_struct term = {.coefficient = {*probe->weight}};
    arb_chebmodel_t product;

    arb_chebmodel_init(product);

    const chebarb_status status = galerkin_term_model(product, eq, &term, eq->prec, job);
    if (!status)
    {
        arb_chebmodel_mul(product, product, f, eq->prec);
        galerkin_rescale(product, eq, 1);
        arb_chebmodel_definite_integral(res, product, eq->prec);
    }
    arb_chebmodel_clear(product);
    return status;
}

chebarb_status
galerkin_apply_conditions(arb_ptr res, const galerkin_equation * eq,
                          const arb_chebmodel_struct * jet, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t value;

    arb_init(value);
    _arb_vec_zero(res, eq->ode->num_conditions);
    for (slong i = 0; !status && i < eq->ode->num_probes; i++)
    {
        const arb_lode_probe_struct * probe = eq->ode->probes + i;
        const arb_chebmodel_struct * f = jet + eq->first[probe->unknown] + probe->derivative;

        if (probe->is_integral)
            status = integral_probe(value, eq, probe, f, job);
        else
            point_probe(value, eq, probe, f);
        arb_add(res + probe->condition, res + probe->condition, value, eq->prec);
    }
    arb_clear(value);
    return status;
}
