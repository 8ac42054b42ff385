/* See doc/proofs/models.rst, "composition" and "perturbation". */

#include <math.h>
#include "elementary.h"

TEST(exp)
{
    const elementary g = {arb_chebmodel_exp, "exp(x)", 404};

    for (slong i = 0; i < test_iterations(40); i++)
        elementary_random(&g, state);
    elementary_hard(&g, "sin(900*x)", 1.5 * exp(1), 32768);
    elementary_hard(&g, "50*sin(5*x)", 1.5 * exp(50), 1024);
    elementary_refused(&g, "x", INFINITY, CHEBARB_CAUSE_DOMAIN);
    elementary_refused(&g, "1e300*x", 0, CHEBARB_CAUSE_DOMAIN);
}
