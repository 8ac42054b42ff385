#include "support/expr.h"

static const struct
{
    const char * f;
    slong degree;
} degrees[] = {{"pi", 0},       {"(x + pi)^3*x/exp(1)", 4},
               {"-x^2 + x", 2}, {"1/x", -1},
               {"sin(x)", -1},  {"x^1.5", -1},
               {"2^x", -1},     {"(x^(2^40))^(2^40)", -1}};

TEST(degree)
{
    arb_expr_t f;

    arb_expr_init(f);
    for (slong i = 0; i < COUNT(degrees); i++)
    {
        test_formula_read(f, degrees[i].f);
        CHECK_MSG(arb_expr_degree(f) == degrees[i].degree, "%s", degrees[i].f);
    }
    arb_expr_clear(f);
}
