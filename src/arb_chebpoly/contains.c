#include "arb_chebpoly/compare.h"

int
arb_chebpoly_contains(const arb_chebpoly_t f, const arb_chebpoly_t g)
{
    return holds_everywhere(arb_contains, f, g);
}
