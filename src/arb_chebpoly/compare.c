#include "chebarb/arb_chebpoly.h"

/* Whether a relation holds at each index, where missing coefficients are zero. */
static int
holds_everywhere(int (*relation)(const arb_t, const arb_t), const arb_chebpoly_t f,
                 const arb_chebpoly_t g)
{
    arb_t zero;
    arb_init(zero);
    int holds = 1;
    for (slong k = 0; holds && k < FLINT_MAX(f->length, g->length); k++)
        holds =
            relation(k < f->length ? f->coeffs + k : zero, k < g->length ? g->coeffs + k : zero);
    arb_clear(zero);
    return holds;
}

int
arb_chebpoly_equal(const arb_chebpoly_t f, const arb_chebpoly_t g)
{
    return holds_everywhere(arb_equal, f, g);
}

int
arb_chebpoly_overlaps(const arb_chebpoly_t f, const arb_chebpoly_t g)
{
    return holds_everywhere(arb_overlaps, f, g);
}

int
arb_chebpoly_contains(const arb_chebpoly_t f, const arb_chebpoly_t g)
{
    return holds_everywhere(arb_contains, f, g);
}

int
arb_chebpoly_is_finite(const arb_chebpoly_t poly)
{
    for (slong k = 0; k < poly->length; k++)
        if (!arb_is_finite(poly->coeffs + k))
            return 0;
    return 1;
}
