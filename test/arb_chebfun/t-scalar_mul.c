#include "arithmetic.h"

TEST(scalar_mul)
{
    check_operation(state, SCALAR_MUL);
}
