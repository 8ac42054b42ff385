#include "reuse.h"

TEST(set_value)
{
    reuse_struct reuse;

    reuse_init(&reuse);
    reuse_raise_end(&reuse);
    CHECK(arb_lode_resolvent_set_value(reuse.op, NULL, 2, reuse.ode->a) == CHEBARB_INVALID);
    reuse_check(&reuse, "cosh(50*(x - 1/2))/cosh(25)", 60);
    reuse_clear(&reuse);
}
