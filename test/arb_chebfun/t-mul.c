#include "arithmetic.h"

TEST(mul)
{
    check_operation(state, MUL);
}
