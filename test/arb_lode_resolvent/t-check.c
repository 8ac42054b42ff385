#include "reuse.h"

TEST(check)
{
    reuse_struct reuse;
    chebarb_candidate_t candidate;
    chebarb_result_t res;
    arb_expr_t poly;

    reuse_init(&reuse);
    chebarb_candidate_init(candidate, 0, 0);
    chebarb_result_init(res);
    arb_expr_init(poly);
    reuse_raise_end(&reuse);
    known_expr(poly, "x^2/3 - 1");
    chebarb_candidate_append_expr(candidate, NULL, poly);
    CHECK(arb_lode_resolvent_check(res, NULL, reuse.op, candidate, 1, NULL) == CHEBARB_SUCCESS);
    known_check_text(res->functions, "cosh(50*(x - 1/2))/cosh(25)", 1.01);
    chebarb_candidate_clear(candidate);
    chebarb_result_clear(res);
    arb_expr_clear(poly);
    reuse_clear(&reuse);
}
