#include "chebarb/arb_chebpoly.h"

/* Timed against each other from 100 to 1600 bits, the classical product is the faster up to about
   this length of the shorter operand, or up to this length of the longer one. */
#define CLASSICAL_SHORTER 6
#define CLASSICAL_LONGER 13

void
arb_chebpoly_mul(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g, slong prec)
{
    if (FLINT_MIN(f->length, g->length) <= CLASSICAL_SHORTER ||
        FLINT_MAX(f->length, g->length) <= CLASSICAL_LONGER)
        arb_chebpoly_mul_classical(res, f, g, prec);
    else
        arb_chebpoly_mul_fixed(res, f, g, prec);
}
