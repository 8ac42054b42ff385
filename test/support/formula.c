#include "support/formula.h"
#include "chebarb/problem.h"

void
test_formula_read(arb_expr_t res, const char * text)
{
    chebarb_reason_t why;

    CHECK_MSG(!arb_expr_set_str(res, why, text, "x"), "%s: %s", text, why->message);
}

/* Each @ stands for a smaller formula, and each # for a digit from 1 to 9. */
static const char * const leaves[] = {"x", "(x-#/7)", "(#*x/3)", "(#/#-x)", "(x+pi/#)"};
static const char * const shapes[] = {
    "(@+@)",           "(@-@)",    "(@*@)",         "(@/(#/4+@^2))", "sin(@)",
    "cos(#*@/2)",      "atan(@)",  "exp(sin(@))",   "exp(-@^2)",     "tanh(@)",
    "erf(sin(@))",     "asinh(@)", "sqrt(#/#+@^2)", "log(#/8+@^2)",  "(2+cos(@))^(#/7)",
    "gamma(2+sin(@))", "abs(@)",   "max(@,@)",      "min(@,#/9)",    "sqrt(abs(@))"};
#define KINKED_SHAPES 4

static void
expand(char ** end, flint_rand_t state, int kinks, int depth)
{
    ulong count = sizeof shapes / sizeof *shapes - (kinks ? 0 : KINKED_SHAPES);
    const char * pattern = depth == 0 ? leaves[n_randint(state, sizeof leaves / sizeof *leaves)]
                                      : shapes[n_randint(state, count)];

    for (; *pattern != '\0'; pattern++)
        if (*pattern == '@')
            expand(end, state, kinks, (int) test_randrange(state, depth / 2, depth - 1));
        else if (*pattern == '#')
            *(*end)++ = "123456789"[n_randint(state, 9)];
        else
            *(*end)++ = *pattern;
}

void
test_formula_random(char text[TEST_FORMULA_SIZE], flint_rand_t state, int kinks)
{
    expand(&text, state, kinks, (int) test_randrange(state, 1, 3));
    *text = '\0';
}
