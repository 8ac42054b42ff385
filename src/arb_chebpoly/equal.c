#include "arb_chebpoly/compare.h"

int
arb_chebpoly_equal(const arb_chebpoly_t f, const arb_chebpoly_t g)
{
    return holds_everywhere(arb_equal, f, g);
}
