#include "operation.h"

TEST(add)
{
    check_operation(state, arb_expr_add, arb_add);
    CHECK(operation_gives(arb_expr_add, "1/3", "1/6", "0.5"));
    CHECK(operation_gives(arb_expr_add, "0", "sin(x)", "sin(x)"));
}
