#include "problem/helpers.h"

/* Against FLINT's own reader of decimals, and its functions. */
static void
check_value(const chebarb_problem_t problem, const char * text, const char * decimal,
            void (*function)(arb_t, const arb_t, slong))
{
    chebarb_reason_t why;
    arb_t value, expected;
    arb_expr_t c;

    arb_expr_init(c);
    arb_init(value);
    arb_init(expected);
    CHECK_MSG(!chebarb_problem_read_constant(c, why, problem, text), "%s: %s", text, why->message);
    CHECK(!arb_set_str(expected, decimal, 400));
    if (function != NULL)
        function(expected, expected, 400);
    arb_expr_get_arb(value, c, 300);
    CHECK_MSG(arb_overlaps(value, expected) && arb_rel_accuracy_bits(value) >= 250, "%s", text);
    arb_clear(value);
    arb_clear(expected);
    arb_expr_clear(c);
}

static void
check_decimal(flint_rand_t state)
{
    chebarb_text_t text;

    chebarb_text_init(text);
    for (int part = 0; part < 2; part++)
    {
        for (slong i = test_randrange(state, 1, 25); i > 0; i--)
            chebarb_text_printf(text, "%d", (int) n_randint(state, 10));
        chebarb_text_append(text, part == 0 ? "." : "e");
    }
    chebarb_text_printf(text, "%+ld", (long) test_randrange(state, -600, 600));
    check_value(NULL, text->chars, text->chars, NULL);
    flint_free(chebarb_text_finish(text));
}

TEST(read_constant)
{
    static const char * const refused[] = {"x", "y", "y(0)", "p", "p(1)", "b", "1,5", "1 2", ""};
    chebarb_problem_t problem;
    chebarb_reason_t why;
    arb_expr_t c;
    fmpq_t exact;

    for (slong i = 0; i < test_iterations(1000); i++)
        check_decimal(state);
    check_value(NULL, "1e999999999", "1e999999999", NULL);
    check_value(NULL, "-25E-999999999", "-2.5e-999999998", NULL);
    check_value(NULL, "0e999999999 + .5 + 2.", "2.5", NULL);
    check_value(NULL, "ln(2.5)", "2.5", arb_log);
    check_value(NULL, "ArcTan(0.3)", "0.3", arb_atan);
    check_value(NULL, "Sin(6*pi + 1)", "1", arb_sin);
    check_value(NULL, "e^0.1", "0.1", arb_exp);
    check_value(NULL, "e", "1", arb_exp);
    check_value(NULL, "√2", "2", arb_sqrt);
    check_value(NULL, "Γ(0.1)", "0.1", arb_gamma);

    arb_expr_init(c);
    fmpq_init(exact);
    CHECK(!chebarb_problem_read_constant(c, why, NULL, "1e-1000 * 10^1000 * 0.1 * 10"));
    CHECK(arb_expr_get_fmpq(exact, c) && fmpq_is_one(exact));

    problem_init_str(problem, "let a = 1/4; let p(x) = 2x; y' = p*y; y(0) = 1; x in [0, 1]");
    check_value(problem, "3a", "0.75", NULL);
    for (slong i = 0; i < COUNT(refused); i++)
        CHECK_MSG(chebarb_problem_read_constant(c, why, problem, refused[i]) == CHEBARB_INVALID &&
                      why->line == 1,
                  "%s", refused[i]);

    acb_expr_t z;

    acb_expr_init(z);
    CHECK(chebarb_problem_read_constant_complex(z, why, problem, "i*x") == CHEBARB_INVALID);
    CHECK(!chebarb_problem_read_constant_complex(z, why, problem, "(4a + i)^2/2"));
    CHECK(arb_expr_is_zero(z->re) && arb_expr_get_fmpq(exact, z->im) && fmpq_is_one(exact));
    acb_expr_clear(z);
    chebarb_problem_clear(problem);
    fmpq_clear(exact);
    arb_expr_clear(c);
}
