#include "arithmetic.h"

TEST(add)
{
    check_operation(state, ADD);
}
