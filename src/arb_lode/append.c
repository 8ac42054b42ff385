/* The arrays of a problem. */

#include "arb_lode/internal.h"

void *
arb_lode_grown(void * array, slong length, size_t size)
{
    if ((length & (length - 1)) != 0)
        return array;
    return flint_realloc(array, FLINT_MAX(2 * length, 1) * size);
}

arb_expr_struct
arb_lode_shared(const arb_expr_t f)
{
    arb_expr_struct copy;

    arb_expr_init(&copy);
    arb_expr_set(&copy, f);
    return copy;
}

void
_arb_lode_append_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                      const arb_expr_t coefficient, const arb_chebfun_struct * factor)
{
    arb_lode_term_struct term = {
        equation, unknown, derivative, {arb_lode_shared(coefficient)}, NULL};

    if (factor != NULL)
    {
        term.factor = flint_malloc(sizeof *term.factor);
        arb_chebfun_init(term.factor);
        arb_chebfun_set(term.factor, factor);
    }
    ode->terms = arb_lode_grown(ode->terms, ode->num_terms, sizeof term);
    ode->terms[ode->num_terms++] = term;
}

void
arb_lode_append_term(arb_lode_t ode, const arb_lode_term_struct * term)
{
    _arb_lode_append_term(ode, term->equation, term->unknown, term->derivative, term->coefficient,
                          term->factor);
}

void
arb_lode_append_probe(arb_lode_t ode, const arb_lode_probe_struct * probe)
{
    arb_lode_probe_struct copy = *probe;

    *copy.weight = arb_lode_shared(probe->weight);
    *copy.point = arb_lode_shared(probe->point);
    ode->probes = arb_lode_grown(ode->probes, ode->num_probes, sizeof copy);
    ode->probes[ode->num_probes++] = copy;
}

void
arb_lode_set_data(arb_lode_t ode, const arb_lode_t data)
{
    for (slong i = 0; i < data->unknowns; i++)
        arb_lode_remove_rhs(ode, i);
    for (slong i = 0; i < data->num_terms; i++)
        if (data->terms[i].unknown == ARB_LODE_RHS)
            arb_lode_append_term(ode, data->terms + i);
    for (slong i = 0; i < data->num_conditions; i++)
        arb_expr_set(ode->values + i, data->values + i);
}
