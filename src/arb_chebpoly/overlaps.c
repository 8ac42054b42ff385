#include "arb_chebpoly/compare.h"

int
arb_chebpoly_overlaps(const arb_chebpoly_t f, const arb_chebpoly_t g)
{
    return holds_everywhere(arb_overlaps, f, g);
}
