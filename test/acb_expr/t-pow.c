#include "acb_expr/trial.h"

TEST(pow)
{
    check_operation(state, acb_expr_pow, acb_pow);
}
