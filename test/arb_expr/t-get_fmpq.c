#include "support/expr.h"

TEST(get_fmpq)
{
    const char * const others[] = {"x", "pi", "sqrt(2)", "[1 +/- 0.5]"};
    arb_expr_t f;
    fmpq_poly_t poly;
    fmpq_t c, found;

    arb_expr_init(f);
    fmpq_poly_init(poly);
    fmpq_init(c);
    fmpq_init(found);
    for (slong i = 0; i < test_iterations(100); i++)
    {
        fmpq_randtest(c, state, 200);
        arb_expr_set_fmpq(f, c);
        CHECK(arb_expr_get_fmpq(found, f) && fmpq_equal(found, c));
        CHECK(arb_expr_get_fmpq_poly(poly, f) && fmpq_poly_degree(poly) <= 0);
        fmpq_poly_get_coeff_fmpq(found, poly, 0);
        CHECK(fmpq_equal(found, c));
    }
    for (slong i = 0; i < COUNT(others); i++)
    {
        test_formula_read(f, others[i]);
        CHECK_MSG(!arb_expr_get_fmpq(found, f), "%s", others[i]);
    }
    arb_expr_clear(f);
    fmpq_poly_clear(poly);
    fmpq_clear(c);
    fmpq_clear(found);
}
