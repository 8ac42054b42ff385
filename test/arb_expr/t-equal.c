#include "support/expr.h"

/* No two are equal. */
static const char * const texts[] = {"sin(x)", "cos(x)", "x^2",   "x^3",
                                     "x - 1",  "1 - x",  "x + 1", "x + 2147483630"};

TEST(equal)
{
    arb_expr_t f, g;

    arb_expr_init(f);
    arb_expr_init(g);
    for (slong i = 0; i < COUNT(texts); i++)
        for (slong j = 0; j < COUNT(texts); j++)
        {
            test_formula_read(f, texts[i]);
            test_formula_read(g, texts[j]);
            CHECK_MSG(arb_expr_equal(f, g) == (i == j), "%s and %s", texts[i], texts[j]);
        }
    arb_expr_clear(f);
    arb_expr_clear(g);
}
