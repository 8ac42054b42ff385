#include "member.h"

TEST(dump_str)
{
    arb_chebmodel_t f, g;

    arb_chebmodel_init(f);
    arb_chebmodel_init(g);
    for (slong i = 0; i < test_iterations(300); i++)
    {
        arb_chebmodel_randtest(f, state, 10, 200, 100);
        char * text = arb_chebmodel_dump_str(f);

        CHECK(arb_chebmodel_load_str(g, NULL, text) == CHEBARB_SUCCESS);
        check_equal(f, g);
        flint_free(text);
    }

    arb_chebmodel_clear(f);
    arb_chebmodel_clear(g);
}
