#include "arithmetic.h"

TEST(sub)
{
    check_operation(state, SUB);
}
