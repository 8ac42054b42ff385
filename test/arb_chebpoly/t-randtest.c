#include "arb_chebpoly/workspace.h"

static void
one_case(workspace * w, flint_rand_t state)
{
    const slong len = test_randrange(state, 1, 12);
    slong longest = 0;

    for (int i = 0; i < 200; i++)
    {
        arb_chebpoly_randtest(w->f, state, len, w->prec, 100);
        CHECK(w->f->length == 0 || !arb_is_zero(w->f->coeffs + w->f->length - 1));
        longest = FLINT_MAX(longest, w->f->length);
    }
    CHECK(longest == len);
}

TEST(randtest)
{
    run_cases(one_case, state, 10);
}
