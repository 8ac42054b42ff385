#include "acb_expr/trial.h"

TEST(sub)
{
    check_operation(state, acb_expr_sub, acb_sub);
}
