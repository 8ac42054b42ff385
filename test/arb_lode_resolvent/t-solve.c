/* An operator serves a sharper goal without a new proof of itself. */

#include "reuse.h"

TEST(solve)
{
    reuse_struct reuse;
    chebarb_result_t res;

    reuse_init(&reuse);
    chebarb_result_init(res);
    reuse_check(&reuse, "exp(-50*x)", 300);
    reuse.opt->method = CHEBARB_METHOD_PICARD;
    CHECK(arb_lode_resolvent_solve(res, NULL, reuse.op, reuse.opt) == CHEBARB_INVALID);
    chebarb_result_clear(res);
    reuse_clear(&reuse);
}
