#include "acb_expr/trial.h"

TEST(div)
{
    check_operation(state, acb_expr_div, acb_div);
}
