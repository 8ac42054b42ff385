/* See doc/proofs/models.rst, "composition" and "perturbation". */

#include <math.h>
#include "elementary.h"

TEST(log)
{
    const elementary g = {arb_chebmodel_log, "log(x)", 4};

    for (slong i = 0; i < test_iterations(40); i++)
        elementary_random(&g, state);
    elementary_hard(&g, "exp(15*x)", 1.5 * exp(15), 2048);
    elementary_hard(&g, "1.001 + sin(3*x)", 1500, 8192);
    elementary_refused(&g, "x", 0, CHEBARB_CAUSE_DOMAIN);
    elementary_refused(&g, "x^2", 0, CHEBARB_CAUSE_DOMAIN);
    elementary_refused(&g, "1.1 + sin(20*x)", 0.11, CHEBARB_CAUSE_DOMAIN);
}
