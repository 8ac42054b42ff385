/* The coefficients next to an end of the interval. */

#include "arb_lode/internal.h"

/* The most terms that are expanded in search of one that does not cancel. */
#define MOST_TERMS 64

#define SEARCH_PREC 128

void
arb_lode_expand_at(germ_expansion * res, const arb_lode_t ode, int side, const arb_expr_t f,
                   const mag_t radius, slong terms, slong prec)
{
    for (;; terms *= 2)
    {
        germ_expansion_init(res, f, side ? ode->b : ode->a, side ? -1 : 1, radius, terms, prec);
        if (!res->ctx.is_too_short || terms >= MOST_TERMS)
            return;
        germ_expansion_clear(res);
    }
}

int
arb_lode_power_at(fmpq_t res, const arb_lode_t ode, int side, const arb_expr_t f)
{
    germ_expansion e;
    mag_t radius;
    int is_power = 0;

    mag_init(radius);
    fmpq_zero(res);
    arb_lode_expand_at(&e, ode, side, f, radius, 4, SEARCH_PREC);
    if (!e.ctx.has_failed && e.f.length > 0)
    {
        const germ_monomial m = germ_lead(&e.f);

        is_power = m.flat == 0 && m.log == 0;
        fmpq_set_si(res, is_power ? m.power : -germ_compare(m, GERM_ONE), e.ctx.unit);
    }
    germ_expansion_clear(&e);
    mag_clear(radius);
    return is_power;
}

/* 1 if f tends to 0 at the end, -1 if it is unbounded there, and 0 if neither is shown. */
static int
trend(const arb_lode_t ode, int side, const arb_expr_t f, const arb_t end)
{
    fmpq_t power;
    arb_t value;

    fmpq_init(power);
    arb_init(value);
    arb_expr_evaluate(value, f, end, SEARCH_PREC);
    if (!arb_is_finite(value) || !arb_is_nonzero(value))
        arb_lode_power_at(power, ode, side, f);

    const int sign = fmpq_sgn(power);

    fmpq_clear(power);
    arb_clear(value);
    return sign;
}

int
arb_lode_is_singular_at(const arb_lode_t ode, int side)
{
    const slong n = ode->unknowns;
    slong * orders = flint_calloc(3 * n, sizeof(slong));
    slong *leading = orders + n, *vanishing = leading + n; /* terms, by equation */
    int singular = 0;
    arb_t end;

    arb_init(end);
    arb_expr_get_arb(end, side ? ode->b : ode->a, SEARCH_PREC);
    for (slong j = 0; j < n; j++)
        orders[j] = arb_lode_order(ode, j);
    for (const arb_lode_term_struct * term = ode->terms;
         term < ode->terms + ode->num_terms && !singular; term++)
    {
        const int is_leading =
            term->unknown != ARB_LODE_RHS && term->derivative == orders[term->unknown];
        const int sign = is_leading || arb_expr_degree(term->coefficient) < 0
                             ? trend(ode, side, term->coefficient, end)
                             : 0;

        singular = sign < 0;
        leading[term->equation] += is_leading;
        vanishing[term->equation] += is_leading && sign > 0;
    }
    for (slong i = 0; i < n; i++)
        singular |= leading[i] > 0 && vanishing[i] == leading[i];
    arb_clear(end);
    flint_free(orders);
    return singular;
}
