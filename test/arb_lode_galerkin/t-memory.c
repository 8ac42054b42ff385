#include "arb_lode_galerkin/sample.h"

TEST(memory)
{
    arb_lode_galerkin_params_t params;
    arb_lode_galerkin_t op;
    chebarb_reason_t why;

    arb_lode_galerkin_params_init(params);
    CHECK(params->transform == ARB_LODE_GALERKIN_AUTOMATIC && !params->dense);
    CHECK(params->n == -1 && params->h == -1 && params->d == -1);

    /* An operator is empty when new and when cleared, and an empty one is refused. */
    arb_lode_galerkin_init(op);
    for (int i = 0; i < 2; i++)
    {
        CHECK(arb_lode_galerkin_validate(NULL, NULL, why, op, NULL, NULL) == CHEBARB_INVALID);
        CHECK(op->p == 0 && why->cause == CHEBARB_CAUSE_INPUT);
        arb_lode_galerkin_clear(op);
    }
}
