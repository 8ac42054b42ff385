#include "arb_lode/internal.h"

const arb_expr_struct *
arb_lode_initial_point(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_probes; i++)
        if (ode->probes[i].is_integral || !arb_expr_equal(ode->probes[i].point, ode->probes->point))
            return NULL;
    return ode->num_probes > 0 ? ode->probes->point : NULL;
}

static int
has_radii(const arb_chebfun_t f)
{
    mag_t bound;

    mag_init(bound);
    arb_chebfun_get_bound(bound, f);

    const int found = !mag_is_zero(bound);

    mag_clear(bound);
    return found;
}

int
arb_lode_term_is_uncertain(const arb_lode_term_struct * term)
{
    return (term->factor != NULL && has_radii(term->factor)) ||
           arb_expr_is_uncertain(term->coefficient);
}

int
arb_lode_operator_is_uncertain(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_terms; i++)
        if (ode->terms[i].unknown != ARB_LODE_RHS && arb_lode_term_is_uncertain(ode->terms + i))
            return 1;
    for (slong i = 0; i < ode->num_probes; i++)
        if (arb_expr_is_uncertain(ode->probes[i].weight) ||
            arb_expr_is_uncertain(ode->probes[i].point))
            return 1;
    return arb_expr_is_uncertain(ode->a) || arb_expr_is_uncertain(ode->b);
}

int
arb_lode_is_uncertain(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_terms; i++)
        if (arb_lode_term_is_uncertain(ode->terms + i))
            return 1;
    for (slong i = 0; i < ode->num_conditions; i++)
        if (arb_expr_is_uncertain(ode->values + i))
            return 1;
    return arb_lode_operator_is_uncertain(ode);
}
