#include "acb_expr/trial.h"

TEST(add)
{
    check_operation(state, acb_expr_add, acb_add);
}
