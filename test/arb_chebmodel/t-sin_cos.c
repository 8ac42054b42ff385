#include "member.h"

TEST(sin_cos)
{
    arb_chebmodel_t c;
    member f;

    member_init_formula(&f, "10*x^3", 64);
    arb_chebmodel_init(c);
    CHECK(arb_chebmodel_sin_cos(f.model, c, NULL, f.model, 0, 64) == CHEBARB_SUCCESS);
    check_composition(f.model, "sin(x)", &f, 256, 90);
    check_composition(c, "cos(x)", &f, 256, 90);
    check_within(c, c->err_l1, 1e-17);
    member_clear(&f);
    arb_chebmodel_clear(c);
}
