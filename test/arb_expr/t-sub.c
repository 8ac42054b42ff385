#include "operation.h"

TEST(sub)
{
    check_operation(state, arb_expr_sub, arb_sub);
    CHECK(operation_gives(arb_expr_sub, "1/2", "1/6", "1/3"));
    CHECK(operation_gives(arb_expr_sub, "sin(x)", "0", "sin(x)"));
    CHECK(!operation_gives(arb_expr_sub, "log(x)", "log(x)", "0"));
}
