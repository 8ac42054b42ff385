#include "arb_chebfun/internal.h"
#include "arb_lode/internal.h"
#include "base/bits.h"

const arb_expr_struct *
arb_lode_initial_point(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_probes; i++)
        if (ode->probes[i].is_integral || !arb_expr_equal(ode->probes[i].point, ode->probes->point))
            return NULL;
    return ode->num_probes > 0 ? ode->probes->point : NULL;
}

/* About the bits to which a term is known: 0 if its coefficient has radii, and WORD_MAX if it is
   exact. */
static slong
term_accuracy(const arb_lode_term_struct * term)
{
    if (arb_expr_is_uncertain(term->coefficient))
        return 0;
    if (term->factor == NULL)
        return WORD_MAX;

    mag_t bound, size;

    mag_init(bound);
    mag_init(size);
    arb_chebfun_get_bound(bound, term->factor);
    arb_chebfun_size(size, term->factor);

    const slong bits =
        mag_is_zero(bound) ? WORD_MAX : chebarb_bits_between(size, bound, CHEBARB_PREC_LIMIT);

    mag_clear(bound);
    mag_clear(size);
    return bits;
}

static int
has_uncertain_place(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_probes; i++)
        if (arb_expr_is_uncertain(ode->probes[i].weight) ||
            arb_expr_is_uncertain(ode->probes[i].point))
            return 1;
    return arb_expr_is_uncertain(ode->a) || arb_expr_is_uncertain(ode->b);
}

slong
arb_lode_terms_accuracy_bits(const arb_lode_t ode)
{
    slong bits = WORD_MAX;

    for (slong i = 0; i < ode->num_terms; i++)
        bits = FLINT_MIN(bits, term_accuracy(ode->terms + i));
    return bits;
}

slong
arb_lode_accuracy_bits(const arb_lode_t ode)
{
    return has_uncertain_place(ode) ? 0 : arb_lode_terms_accuracy_bits(ode);
}

int
arb_lode_operator_is_uncertain(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_terms; i++)
        if (ode->terms[i].unknown != ARB_LODE_RHS && term_accuracy(ode->terms + i) < WORD_MAX)
            return 1;
    return has_uncertain_place(ode);
}

int
arb_lode_is_uncertain(const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_conditions; i++)
        if (arb_expr_is_uncertain(ode->values + i))
            return 1;
    return arb_lode_accuracy_bits(ode) < WORD_MAX;
}
