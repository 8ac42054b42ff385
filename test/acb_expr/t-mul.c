#include "acb_expr/trial.h"

TEST(mul)
{
    check_operation(state, acb_expr_mul, acb_mul);
}
