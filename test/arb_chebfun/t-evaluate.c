/* Tests doc/proofs/queries.rst, "value and integral". */

#include <string.h>
#include "support/chebfun.h"

/* A ball holds the value at each of its points inside the interval, however far it reaches out. */
static void
check_ball(const arb_chebfun_t f, flint_rand_t state, const test_truth * t)
{
    fmpq_t shares[2], y;
    arb_t x, end;

    fmpq_init(y);
    arb_init(x);
    arb_init(end);
    for (int i = 0; i < 2; i++)
    {
        fmpq_init(shares[i]);
        test_random_share(shares[i], state, 64);
        test_truth_point(y, t, shares[i]);
        arb_set_fmpq(i == 0 ? x : end, y, 64);
    }
    arb_union(x, x, end, 64);
    if (n_randint(state, 4) == 0)
        arb_add_error_2exp_si(x, test_randrange(state, -60, 60));
    CHECK(arb_chebfun_evaluate(x, NULL, f, x, 100) == CHEBARB_SUCCESS && arb_is_finite(x));
    for (int i = 0; i < 2; i++)
    {
        test_truth_value(y, t, shares[i]);
        CHECK(arb_contains_fmpq(x, y));
        fmpq_clear(shares[i]);
    }
    fmpq_clear(y);
    arb_clear(x);
    arb_clear(end);
}

TEST(evaluate)
{
    for (slong iter = 0; iter < test_iterations(500); iter++)
    {
        chebarb_reason_t why;
        arb_chebfun_t f;
        fmpq_t share, y;
        test_truth t;
        arb_t x, value;

        arb_chebfun_init(f);
        fmpq_init(share);
        fmpq_init(y);
        arb_init(x);
        arb_init(value);
        test_truth_init(&t, state, test_randrange(state, 0, 10));
        CHECK(arb_chebfun_evaluate(value, why, f, x, 64) == CHEBARB_INVALID);
        test_chebfun_of(f, state, &t, test_randrange(state, 1, 9), 60, 0);
        if (n_randint(state, 2))
            arb_add_error_2exp_si(n_randint(state, 2) ? f->a : f->b, -100);

        test_random_share(share, state, n_randint(state, 2) ? 8 : 999);
        test_truth_point(y, &t, share);
        arb_set_fmpq(x, y, 128);
        test_truth_value(y, &t, share);
        CHECK(arb_chebfun_evaluate(value, why, f, x, 128) == CHEBARB_SUCCESS);
        CHECK(arb_contains_fmpq(value, y) && mag_get_d(arb_radref(value)) < 2.01 * 0x1p-60);
        check_ball(f, state, &t);

        arb_set_si(x, iter % 2 ? 1024 * t.a - 1 : 1024 * t.b + 1);
        arb_mul_2exp_si(x, x, -10);
        CHECK(arb_chebfun_evaluate(value, why, f, x, 128) == CHEBARB_INVALID);
        CHECK(strstr(why->message, "outside the interval") != NULL);
        arb_indeterminate(x);
        CHECK(arb_chebfun_evaluate(value, why, f, x, 128) == CHEBARB_INVALID);

        arb_chebfun_clear(f);
        fmpq_clear(share);
        fmpq_clear(y);
        arb_clear(x);
        arb_clear(value);
        test_truth_clear(&t);
    }
}
