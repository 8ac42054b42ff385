#include "support/expr.h"

#define PREC 64

/* Compares x with k / 3, at j / 3 exactly. */
static void
check_at(slong j, slong k)
{
    arb_expr_t x = {{NULL}}, c = {{NULL}}, f = {{NULL}};
    fmpq_t q;
    arb_t y;

    fmpq_init(q);
    arb_init(y);
    arb_expr_set_variable(x);
    fmpq_set_si(q, k, 3);
    arb_expr_set_fmpq(c, q);
    fmpq_set_si(q, j, 3);
    for (int strict = 0; strict < 2; strict++)
    {
        arb_expr_plan_t plan;

        (strict ? arb_expr_less : arb_expr_less_equal)(f, x, c);
        arb_expr_plan_init(plan, f, PREC);
        arb_expr_plan_evaluate_interval(y, plan, q, q);
        CHECK(arb_equal_si(y, strict ? j < k : j <= k));
        arb_expr_plan_clear(plan);
    }
    arb_expr_clear(x);
    arb_expr_clear(c);
    arb_expr_clear(f);
    fmpq_clear(q);
    arb_clear(y);
}

TEST(less)
{
    for (slong i = 0; i < test_iterations(100); i++)
        check_at((slong) n_randint(state, 7) - 3, (slong) n_randint(state, 7) - 3);
}
