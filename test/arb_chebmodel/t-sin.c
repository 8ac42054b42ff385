/* See doc/proofs/models.rst, "composition" and "perturbation". */

#include "elementary.h"

TEST(sin)
{
    const elementary g = {arb_chebmodel_sin, "sin(x)", 1};

    for (slong i = 0; i < test_iterations(40); i++)
        elementary_random(&g, state);
    elementary_hard(&g, "50*sin(20*x)", 1.5, 4096);
    elementary_refused(&g, "1e9*x", 0, CHEBARB_CAUSE_LIMIT);
}
