#include "support/expr.h"

#define PREC 128

/* f(g(x)) has the values of f at those of g. */
static void
check_composition(flint_rand_t state)
{
    arb_expr_t f, g, h;
    arb_t x, y;
    slong finite = 0;
    arb_expr_init(f);
    arb_expr_init(g);
    arb_expr_init(h);
    arb_init(x);
    arb_init(y);
    for (slong i = 0; i < test_iterations(300); i++)
    {
        random_expr(f, state, 3);
        random_expr(g, state, 2);
        arb_expr_substitute(h, f, g, 1);
        random_ball(x, state, PREC);
        arb_expr_evaluate(y, h, x, PREC);
        arb_expr_evaluate(x, g, x, PREC);
        arb_expr_evaluate(x, f, x, PREC);
        finite += arb_is_finite(x) && arb_is_finite(y);
        CHECK(!arb_is_finite(x) || !arb_is_finite(y) || arb_overlaps(x, y));
    }
    CHECK(finite >= test_iterations(300) / 4);
    arb_expr_clear(f);
    arb_expr_clear(g);
    arb_expr_clear(h);
    arb_clear(x);
    arb_clear(y);
}

TEST(substitute)
{
    arb_expr_struct v[2];
    arb_expr_t f, g;
    arb_expr_init(v);
    arb_expr_init(v + 1);
    arb_expr_init(f);
    arb_expr_init(g);
    check_composition(state);

    /* Two variables change places at once, in a graph with 2^200 paths. */
    arb_expr_set_variable_index(v, 1);
    arb_expr_set_variable_index(v + 1, 0);
    arb_expr_sub(f, v, v + 1);
    arb_expr_sub(g, v + 1, v);
    for (int i = 0; i < 200; i++)
    {
        arb_expr_add(f, f, f);
        arb_expr_add(g, g, g);
    }
    CHECK(!arb_expr_equal(f, g));
    arb_expr_substitute(f, f, v, 2);
    CHECK(arb_expr_equal(f, g));

    arb_expr_set_si(v, 3);
    arb_expr_set_si(v + 1, 3);
    arb_expr_substitute(f, f, v, 2);
    CHECK(arb_expr_is_zero(f));
    arb_expr_clear(v);
    arb_expr_clear(v + 1);
    arb_expr_clear(f);
    arb_expr_clear(g);
}
