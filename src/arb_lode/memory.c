#include "arb_lode/internal.h"

void
arb_lode_init(arb_lode_t ode, slong unknowns)
{
    *ode = (arb_lode_struct){.unknowns = unknowns};
    arb_expr_init(ode->a);
    arb_expr_init(ode->b);
    arb_lode_set_interval_si(ode, -1, 1);
}

static void
term_clear(arb_lode_term_struct * term)
{
    arb_expr_clear(term->coefficient);
    if (term->factor != NULL)
    {
        arb_chebfun_clear(term->factor);
        flint_free(term->factor);
    }
}

void
arb_lode_remove_rhs(arb_lode_t ode, slong equation)
{
    slong kept = 0;

    for (slong i = 0; i < ode->num_terms; i++)
    {
        if (ode->terms[i].equation == equation && ode->terms[i].unknown == ARB_LODE_RHS)
            term_clear(ode->terms + i);
        else
            ode->terms[kept++] = ode->terms[i];
    }
    ode->num_terms = kept;
}

void
arb_lode_remove_conditions(arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_probes; i++)
    {
        arb_expr_clear(ode->probes[i].weight);
        arb_expr_clear(ode->probes[i].point);
    }
    for (slong i = 0; i < ode->num_conditions; i++)
        arb_expr_clear(ode->values + i);
    ode->num_probes = ode->num_conditions = 0;
}

void
arb_lode_clear(arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_terms; i++)
        term_clear(ode->terms + i);
    arb_lode_remove_conditions(ode);
    flint_free(ode->terms);
    flint_free(ode->probes);
    flint_free(ode->values);
    arb_expr_clear(ode->a);
    arb_expr_clear(ode->b);
}

void
arb_lode_swap(arb_lode_t ode, arb_lode_t other)
{
    const arb_lode_struct held = *ode;

    *ode = *other;
    *other = held;
}

void
arb_lode_set(arb_lode_t res, const arb_lode_t ode)
{
    arb_lode_t copy;

    arb_lode_init(copy, ode->unknowns);
    arb_lode_set_interval(copy, ode->a, ode->b);
    for (slong i = 0; i < ode->num_terms; i++)
        arb_lode_append_term(copy, ode->terms + i);
    for (slong i = 0; i < ode->num_probes; i++)
        arb_lode_append_probe(copy, ode->probes + i);
    for (slong i = 0; i < ode->num_conditions; i++)
        arb_lode_add_condition(copy, ode->values + i);
    arb_lode_swap(res, copy);
    arb_lode_clear(copy);
}
