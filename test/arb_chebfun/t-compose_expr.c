#include "chebarb/problem.h"
#include "support/chebfun.h"

TEST(compose_expr)
{
    for (slong iter = 0; iter < test_iterations(20); iter++)
    {
        arb_chebfun_t f;
        arb_expr_t g;
        fmpq_t share, q;
        test_truth t;
        arb_t x, y;

        arb_chebfun_init(f);
        arb_expr_init(g);
        fmpq_init(share);
        fmpq_init(q);
        arb_init(x);
        arb_init(y);
        test_truth_init(&t, state, test_randrange(state, 0, 4));
        test_chebfun_of(f, state, &t, test_randrange(state, 1, 5), 70, 0);
        CHECK(arb_expr_set_str(g, NULL, "log(x - 1000)", "x") == CHEBARB_SUCCESS);
        CHECK(arb_chebfun_compose_expr(f, NULL, g, f, 100) == CHEBARB_UNPROVED);
        CHECK(arb_expr_set_str(g, NULL, "sin(x)", "x") == CHEBARB_SUCCESS);
        CHECK(arb_chebfun_compose_expr(f, NULL, g, f, 100) == CHEBARB_SUCCESS);
        for (slong j = 0; j <= 16; j++)
        {
            fmpq_set_si(share, j, 16);
            test_truth_point(q, &t, share);
            arb_set_fmpq(x, q, 200);
            CHECK(arb_chebfun_evaluate(x, NULL, f, x, 200) == CHEBARB_SUCCESS);
            test_truth_value(q, &t, share);
            arb_set_fmpq(y, q, 600);
            arb_sin(y, y, 600);
            CHECK(arb_overlaps(x, y) && mag_cmp_2exp_si(arb_radref(x), -60) < 0);
        }
        arb_chebfun_clear(f);
        arb_expr_clear(g);
        fmpq_clear(share);
        fmpq_clear(q);
        arb_clear(x);
        arb_clear(y);
        test_truth_clear(&t);
    }
}
