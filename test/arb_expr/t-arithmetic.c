#include "support/expr.h"

/* Pairs that must be built alike, or must not. */
static const struct
{
    const char *f, *g;
    int equal;
} pairs[] = {
    {"1/3 + 1/6", "0.5", 1},     {"(-2/3)^-3", "-27/8", 1}, {"0 + sin(x)", "sin(x)", 1},
    {"1*sin(x)/1", "sin(x)", 1}, {"0*(x^2 + pi)", "0", 1},  {"0*exp(1)", "0", 1},
    {"-(-x)", "x", 1},           {"x^0", "1", 1},           {"x^(1/2)", "sqrt(x)", 1},
    {"0*log(x)", "0", 0},        {"log(x)^0", "1", 0},      {"0/x", "0", 0},
    {"0*(1/sin(0))", "0", 0},    {"0*sqrt(-1)", "0", 0},    {"sin(x)", "cos(x)", 0},
    {"x^2", "x^3", 0},           {"x - 1", "1 - x", 0},     {"x + 1", "x + 2147483630", 0}};

static const struct
{
    const char * f;
    slong degree;
} degrees[] = {{"pi", 0},       {"(x + pi)^3*x/exp(1)", 4},
               {"-x^2 + x", 2}, {"1/x", -1},
               {"sin(x)", -1},  {"x^1.5", -1},
               {"2^x", -1},     {"(x^(2^40))^(2^40)", -1}};

TEST(arithmetic)
{
    arb_expr_t f, g;
    fmpq_t c;
    arb_t y;
    arb_expr_init(f);
    arb_expr_init(g);
    fmpq_init(c);
    arb_init(y);
    for (slong i = 0; i < COUNT(pairs); i++)
    {
        test_formula_read(f, pairs[i].f);
        test_formula_read(g, pairs[i].g);
        CHECK_MSG(arb_expr_equal(f, g) == pairs[i].equal, "%s", pairs[i].f);
    }
    for (slong i = 0; i < COUNT(degrees); i++)
    {
        test_formula_read(f, degrees[i].f);
        CHECK_MSG(arb_expr_degree(f) == degrees[i].degree, "%s", degrees[i].f);
    }

    /* A tower of powers is not expanded, and still has its value. */
    arb_expr_set_si(g, 10);
    arb_expr_pow(f, g, g);
    arb_expr_pow(f, g, f);
    CHECK(!arb_expr_get_fmpq(c, f));
    CHECK(arb_expr_apply(f, NULL, "log10", f, 1) == CHEBARB_SUCCESS);
    arb_expr_neg(f, f);
    arb_expr_get_arb(y, f, 64);
    fmpq_set_str(c, "-10000000000", 10);
    CHECK(arb_contains_fmpq(y, c) && arb_rel_accuracy_bits(y) >= 64);
    arb_expr_clear(f);
    arb_expr_clear(g);
    fmpq_clear(c);
    arb_clear(y);
}
