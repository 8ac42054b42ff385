#include "support/chebfun.h"

TEST(div)
{
    for (slong iter = 0; iter < test_iterations(20); iter++)
    {
        arb_chebfun_t fun[3];
        test_truth quotient, g;
        mag_t bound;

        for (int i = 0; i < 3; i++)
            arb_chebfun_init(fun[i]);
        mag_init(bound);
        test_truth_init(&quotient, state, test_randrange(state, 0, 6));
        test_truth_init(&g, state, 0);
        g.a = quotient.a;
        g.b = quotient.b;

        /* g = x - c, with c just outside the interval; f is the quotient times g. */
        fmpq_poly_set_coeff_si(g.p, 1, 1);
        fmpq_poly_set_coeff_si(g.p, 0, n_randint(state, 2) ? 1 - g.a : -1 - g.b);
        test_chebfun_of(fun[1], state, &g, test_randrange(state, 1, 4), 70, 0);
        fmpq_poly_mul(g.p, g.p, quotient.p);
        test_chebfun_of(fun[0], state, &g, test_randrange(state, 1, 4), 70, 0);

        arb_chebfun_struct * res = fun[iter % 3];

        CHECK(arb_chebfun_div(res, NULL, fun[0], fun[1], 128) == CHEBARB_SUCCESS);
        test_chebfun_holds(res, state, &quotient);
        arb_chebfun_get_bound(bound, res);
        CHECK(mag_get_d(bound) < 1e5 * 0x1p-70);

        /* A divisor that vanishes in the middle. */
        fmpq_poly_zero(g.p);
        fmpq_poly_set_coeff_si(g.p, 1, 2);
        fmpq_poly_set_coeff_si(g.p, 0, -g.a - g.b);
        test_chebfun_of(fun[(iter + 1) % 3], state, &g, test_randrange(state, 1, 4), 70, 0);
        CHECK(arb_chebfun_div(res, NULL, res, fun[(iter + 1) % 3], 128) == CHEBARB_UNPROVED);
        test_chebfun_holds(res, state, &quotient);

        for (int i = 0; i < 3; i++)
            arb_chebfun_clear(fun[i]);
        mag_clear(bound);
        test_truth_clear(&quotient);
        test_truth_clear(&g);
    }
}
