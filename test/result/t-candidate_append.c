#include "chebarb/result.h"
#include "test.h"

TEST(candidate_append)
{
    const fmpq third = {1, 3}, half = {1, 2};
    chebarb_candidate_t c;
    arb_chebpoly_t poly;
    arb_expr_t x;

    chebarb_candidate_init(c, 1, 2);
    arb_chebpoly_init(poly);
    arb_expr_init(x);
    arb_expr_set_variable(x);
    arb_chebpoly_set_coeff_si(poly, 2, 5);
    chebarb_candidate_append_expr(c, &third, x);
    chebarb_candidate_append_chebpoly(c, &half, poly);
    chebarb_candidate_append_coeffs(c, NULL, c->pieces[1].coeffs + 1, 2);
    CHECK(c->unknown == 1 && c->derivative == 2 && c->length == 3);
    CHECK(fmpq_equal(c->pieces[0].end, &third) && fmpq_is_one(c->pieces[2].end));
    CHECK(arb_expr_degree(c->pieces[0].poly) == 1 && c->pieces[0].length == 0);
    CHECK(arb_expr_is_zero(c->pieces[1].poly) && c->pieces[1].length == 3);
    CHECK(arb_expr_is_zero(c->pieces[2].coeffs) && !arb_expr_is_zero(c->pieces[2].coeffs + 1));
    chebarb_candidate_clear(c);
    arb_chebpoly_clear(poly);
    arb_expr_clear(x);
}
