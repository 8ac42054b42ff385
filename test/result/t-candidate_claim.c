#include "chebarb/result.h"
#include "test.h"

TEST(candidate_claim)
{
    const fmpq half = {1, 2};
    chebarb_candidate_t c;
    arb_expr_t one;

    chebarb_candidate_init(c, 0, 0);
    arb_expr_init(one);
    arb_expr_set_si(one, 1);
    chebarb_candidate_claim(c, one);
    chebarb_candidate_append_expr(c, &half, one);
    chebarb_candidate_append_expr(c, NULL, one);
    chebarb_candidate_claim(c, one);
    CHECK(!c->pieces[0].claimed && c->pieces[1].claimed && !arb_expr_is_zero(c->pieces[1].within));
    chebarb_candidate_clear(c);
    arb_expr_clear(one);
}
