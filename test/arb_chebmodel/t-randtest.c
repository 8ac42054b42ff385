#include "member.h"

TEST(randtest)
{
    arb_chebmodel_t f;
    int exact = 0, known = 0, unknown = 0;

    arb_chebmodel_init(f);
    for (slong i = 0; i < 300; i++)
    {
        arb_chebmodel_randtest(f, state, 10, 100, 100);
        CHECK(f->poly->length <= 10 && mag_cmp(f->err_sup, f->err_l1) <= 0);
        exact |= mag_is_zero(f->err_l1);
        known |= !mag_is_special(f->err_l1);
        unknown |= mag_is_inf(f->err_l1);
    }
    CHECK(exact && known && unknown);
    arb_chebmodel_clear(f);
}
