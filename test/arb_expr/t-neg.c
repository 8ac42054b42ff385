#include "operation.h"

static void
negate_first(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    (void) g;
    arb_expr_neg(res, f);
}

static void
negate_first_ball(arb_t res, const arb_t x, const arb_t y, slong prec)
{
    (void) y;
    arb_neg_round(res, x, prec);
}

TEST(neg)
{
    check_operation(state, negate_first, negate_first_ball);
    CHECK(operation_gives(negate_first, "-x", "0", "x"));
}
