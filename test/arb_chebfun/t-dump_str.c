#include "support/chebfun.h"

TEST(dump_str)
{
    arb_chebfun_t f, g;

    arb_chebfun_init(f);
    arb_chebfun_init(g);
    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        test_truth t;

        test_truth_init(&t, state, test_randrange(state, 0, 8));
        test_chebfun_of(f, state, &t, test_randrange(state, 0, 9), 40, 0);

        char * text = arb_chebfun_dump_str(f);

        CHECK(arb_chebfun_load_str(g, NULL, text) == CHEBARB_SUCCESS);
        test_chebfun_same(f, g);
        flint_free(text);
        test_truth_clear(&t);
    }
    arb_chebfun_clear(f);
    arb_chebfun_clear(g);
}
