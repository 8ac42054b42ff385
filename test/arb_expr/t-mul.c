#include "operation.h"

TEST(mul)
{
    check_operation(state, arb_expr_mul, arb_mul);
    CHECK(operation_gives(arb_expr_mul, "1", "sin(x)", "sin(x)"));
    CHECK(operation_gives(arb_expr_mul, "0", "x^2 + pi", "0"));
    CHECK(operation_gives(arb_expr_mul, "0", "exp(1)", "0"));
    CHECK(!operation_gives(arb_expr_mul, "0", "log(x)", "0"));
    CHECK(!operation_gives(arb_expr_mul, "0", "1/sin(0)", "0"));
    CHECK(!operation_gives(arb_expr_mul, "0", "sqrt(-1)", "0"));
}
