#include "minimax/fixture.h"

/* The driver's own check encloses the same error. */
TEST(get_candidate)
{
    chebarb_candidate_t candidate;
    chebarb_result_t other;
    fixture t;

    chebarb_candidate_init(candidate, 0, 0);
    chebarb_result_init(other);
    for (slong i = 0; i < test_iterations(6); i++)
    {
        fixture_init(&t, "exp(x); x in [1, %ld]", (long) test_randrange(state, 2, 5));
        t.shape->pieces = test_randrange(state, 1, 5);
        t.opt->degree = test_randrange(state, 1, 9);
        fixture_prove(&t);
        CHECK(chebarb_minimax_get_candidate(candidate, t.res) &&
              candidate->length == t.res->length);
        CHECK(!chebarb_approx_check(other, NULL, t.problem->f, t.problem->a, t.problem->b,
                                    candidate, NULL));
        CHECK(mag_cmp(other->functions->lower, t.res->bound) <= 0);
        CHECK(mag_cmp(t.res->lower, other->functions->bound) <= 0);
        fixture_clear(&t);
    }
    fixture_init(&t, "exp(x); candidate f = pi*x; x in [0, 1]");
    fixture_prove(&t);
    CHECK(!chebarb_minimax_get_candidate(candidate, t.res));
    fixture_clear(&t);
    chebarb_candidate_clear(candidate);
    chebarb_result_clear(other);
}
