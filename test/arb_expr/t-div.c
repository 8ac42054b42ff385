#include "operation.h"

TEST(div)
{
    check_operation(state, arb_expr_div, arb_div);
    CHECK(operation_gives(arb_expr_div, "3", "6", "0.5"));
    CHECK(operation_gives(arb_expr_div, "sin(x)", "1", "sin(x)"));
    CHECK(!operation_gives(arb_expr_div, "0", "x", "0"));
}
