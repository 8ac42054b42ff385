#include "chebarb/arb_chebpoly.h"

/* The classical product is faster up to this length of the shorter operand. */
#define MUL_CLASSICAL_CUTOFF 6

void
arb_chebpoly_mul(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g, slong prec)
{
    if (FLINT_MIN(f->length, g->length) <= MUL_CLASSICAL_CUTOFF)
        arb_chebpoly_mul_classical(res, f, g, prec);
    else
        arb_chebpoly_mul_fixed(res, f, g, prec);
}
