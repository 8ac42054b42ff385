#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_set(arb_chebpoly_t res, const arb_chebpoly_t poly)
{
    if (res == poly)
        return;
    arb_chebpoly_fit_length(res, poly->length);
    _arb_vec_set(res->coeffs, poly->coeffs, poly->length);
    _arb_chebpoly_set_length(res, poly->length);
}

void
arb_chebpoly_zero(arb_chebpoly_t res)
{
    _arb_chebpoly_set_length(res, 0);
}

void
arb_chebpoly_one(arb_chebpoly_t res)
{
    arb_chebpoly_zero(res);
    arb_chebpoly_set_coeff_si(res, 0, 1);
}

void
arb_chebpoly_set_arb(arb_chebpoly_t res, const arb_t c)
{
    arb_chebpoly_fit_length(res, 1);
    arb_set(res->coeffs, c);
    _arb_chebpoly_set_length(res, 1);
    _arb_chebpoly_normalise(res);
}

slong
arb_chebpoly_length(const arb_chebpoly_t poly)
{
    return poly->length;
}

slong
arb_chebpoly_degree(const arb_chebpoly_t poly)
{
    return poly->length - 1;
}

void
arb_chebpoly_get_coeff_arb(arb_t res, const arb_chebpoly_t poly, slong k)
{
    if (k >= 0 && k < poly->length)
        arb_set(res, poly->coeffs + k);
    else
        arb_zero(res);
}

void
arb_chebpoly_set_coeff_arb(arb_chebpoly_t poly, slong k, const arb_t c)
{
    if (k >= poly->length && arb_is_zero(c))
        return;
    /* c may be a coefficient, which growing would move; its limbs stay where they are. */
    const arb_struct shallow = *c;
    arb_chebpoly_fit_length(poly, k + 1);
    if (k >= poly->length || c != poly->coeffs + k)
        arb_set(poly->coeffs + k, &shallow);
    poly->length = FLINT_MAX(poly->length, k + 1);
    _arb_chebpoly_normalise(poly);
}

void
arb_chebpoly_set_coeff_si(arb_chebpoly_t poly, slong k, slong c)
{
    arb_t t;
    arb_init(t);
    arb_set_si(t, c);
    arb_chebpoly_set_coeff_arb(poly, k, t);
    arb_clear(t);
}

void
arb_chebpoly_truncate(arb_chebpoly_t poly, slong len)
{
    if (len >= poly->length)
        return;
    _arb_chebpoly_set_length(poly, FLINT_MAX(len, 0));
    _arb_chebpoly_normalise(poly);
}

int
arb_chebpoly_is_finite(const arb_chebpoly_t poly)
{
    for (slong k = 0; k < poly->length; k++)
        if (!arb_is_finite(poly->coeffs + k))
            return 0;
    return 1;
}
