#include "chebarb/arb_chebpoly.h"

/* The entries from length to alloc are always zero. */

void
arb_chebpoly_init(arb_chebpoly_t poly)
{
    poly->coeffs = NULL;
    poly->length = poly->alloc = 0;
}

void
arb_chebpoly_clear(arb_chebpoly_t poly)
{
    for (slong k = 0; k < poly->alloc; k++)
        arb_clear(poly->coeffs + k);
    flint_free(poly->coeffs);
}

void
arb_chebpoly_fit_length(arb_chebpoly_t poly, slong len)
{
    if (len <= poly->alloc)
        return;
    len = FLINT_MAX(len, poly->alloc + poly->alloc / 2);
    poly->coeffs = flint_realloc(poly->coeffs, len * sizeof(arb_struct));
    for (slong k = poly->alloc; k < len; k++)
        arb_init(poly->coeffs + k);
    poly->alloc = len;
}

void
_arb_chebpoly_set_length(arb_chebpoly_t poly, slong len)
{
    for (slong k = len; k < poly->length; k++)
        arb_zero(poly->coeffs + k);
    poly->length = len;
}

void
_arb_chebpoly_normalise(arb_chebpoly_t poly)
{
    while (poly->length > 0 && arb_is_zero(poly->coeffs + poly->length - 1))
        poly->length--;
}

void
arb_chebpoly_swap(arb_chebpoly_t f, arb_chebpoly_t g)
{
    arb_chebpoly_struct t = *f;
    *f = *g;
    *g = t;
}
