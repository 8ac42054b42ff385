#include <string.h>
#include "support/formula.h"
#include "chebarb/arb_expr.h"
#include "support/printing.h"

static void
expect(const arb_expr_t x, const char * text)
{
    CHECK_PRINTS(arb_expr_get_str, arb_expr_fprintd, arb_expr_printd, x, 5, text);
}

TEST(get_str)
{
    static const char * const texts[] = {"x - (x - pi)",   "-(x + 1)",     "(-x)^3",
                                         "x^(1/3)",        "(x^2)^pi",     "x/(2*x)",
                                         "bessel_j(2, x)", "[1 +/- 1/8]*x"};
    char text[TEST_FORMULA_SIZE];
    arb_expr_t f, g;

    arb_expr_init(f);
    arb_expr_init(g);
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
    {
        test_formula_read(f, texts[i]);
        expect(f, texts[i]);
    }

    /* The text reads back as the same expression. */
    for (slong iter = 0; iter < test_iterations(200); iter++)
    {
        test_formula_random(text, state, 1);
        test_formula_read(f, text);

        char * printed = arb_expr_get_str(f, 10);

        test_formula_read(g, printed);
        CHECK_MSG(arb_expr_equal(f, g), "%s\n%s", text, printed);
        flint_free(printed);
    }

    /* In full this would have 2^5000 terms. */
    arb_expr_set_variable(f);
    for (int i = 0; i < 5000; i++)
        arb_expr_add(f, f, f);

    char * cut = arb_expr_get_str(f, 10);

    CHECK(strlen(cut) < 1100000 && strstr(cut, "...") != NULL);
    flint_free(cut);
    arb_expr_clear(f);
    arb_expr_clear(g);
}
