/* See doc/proofs/models.rst, "composition" and "perturbation". */

#include "elementary.h"

TEST(cos)
{
    const elementary g = {arb_chebmodel_cos, "cos(x)", 1};

    for (slong i = 0; i < test_iterations(40); i++)
        elementary_random(&g, state);
    elementary_hard(&g, "0", 1, 16);
}
