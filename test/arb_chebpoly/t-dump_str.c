#include <string.h>
#include "arb_chebpoly/workspace.h"

static void
round_trip_case(workspace * w, flint_rand_t state)
{
    arb_chebpoly_randtest(w->f, state, test_randrange(state, 0, 6), w->prec, 100);
    arb_randtest_special(w->t, state, w->prec, 100);
    arb_chebpoly_set_coeff_arb(w->f, 1, w->t);
    char * text = arb_chebpoly_dump_str(w->f);
    CHECK(arb_chebpoly_load_str(w->res, NULL, text) == CHEBARB_SUCCESS);
    CHECK(arb_chebpoly_equal(w->res, w->f));

    /* A text that is cut anywhere is refused. */
    text[n_randint(state, strlen(text))] = '\0';
    CHECK(arb_chebpoly_load_str(w->res, NULL, text) == CHEBARB_INVALID);
    CHECK(arb_chebpoly_equal(w->res, w->f));
    flint_free(text);
}

TEST(dump_str)
{
    run_cases(round_trip_case, state, 1000);
}
