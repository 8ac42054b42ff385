#include "operation.h"

/* A tower of powers is not expanded, and still has its value. */
static void
check_tower(void)
{
    arb_expr_t f, g;
    fmpq_t c;
    arb_t y;
    arb_expr_init(f);
    arb_expr_init(g);
    fmpq_init(c);
    arb_init(y);
    arb_expr_set_si(g, 10);
    arb_expr_pow(f, g, g);
    arb_expr_pow(f, g, f);
    CHECK(!arb_expr_get_fmpq(c, f));
    CHECK(arb_expr_apply(f, NULL, "log10", f, 1) == CHEBARB_SUCCESS);
    arb_expr_neg(f, f);
    arb_expr_get_arb(y, f, 64);
    fmpq_set_str(c, "-10000000000", 10);
    CHECK(arb_contains_fmpq(y, c) && arb_rel_accuracy_bits(y) >= 64);
    arb_expr_clear(f);
    arb_expr_clear(g);
    fmpq_clear(c);
    arb_clear(y);
}

TEST(pow)
{
    check_operation(state, arb_expr_pow, arb_pow);
    CHECK(operation_gives(arb_expr_pow, "-2/3", "-3", "-27/8"));
    CHECK(operation_gives(arb_expr_pow, "x", "0", "1"));
    CHECK(operation_gives(arb_expr_pow, "x", "1/2", "sqrt(x)"));
    CHECK(!operation_gives(arb_expr_pow, "log(x)", "0", "1"));
    check_tower();
}
