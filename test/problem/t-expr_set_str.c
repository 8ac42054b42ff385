#include "problem/helpers.h"

enum
{
    SUM,
    PRODUCT,
    SIGNED,
    OPERAND
};

static void random_expression(chebarb_text_t text, fmpq_t value, int level, int depth,
                              flint_rand_t state);

/* The variable is 3. */
static void
random_operand(chebarb_text_t text, fmpq_t value, int depth, flint_rand_t state)
{
    const slong whole = test_randrange(state, 0, 99), part = test_randrange(state, 0, 999);
    const slong kind = test_randrange(state, 0, depth > 0 ? 5 : 3);

    if (kind == 0)
        chebarb_text_append(text, "x");
    else if (kind == 1)
        chebarb_text_printf(text, "%ld", (long) whole);
    else if (kind <= 3)
        chebarb_text_printf(text, kind == 2 ? "%ld.%03ld" : "%ld%03ld.0E-3", (long) whole,
                            (long) part);
    fmpq_set_si(value, kind == 0 ? 3000 : 1000 * whole + (kind > 1) * part, 1000);
    if (kind > 3)
    {
        chebarb_text_append(text, "(");
        random_expression(text, value, SUM, depth - 1, state);
        chebarb_text_append(text, n_randint(state, 4) ? ")" : " # a remark\n)");
    }
}

/* A minus sign binds less tightly than a power, and powers group to the right. */
static void
random_signed(chebarb_text_t text, fmpq_t value, int depth, flint_rand_t state)
{
    static const char * const powers[] = {"^-1", "^0", "**1", "^2", "^3^1^5", " ^ 2^2"};
    const int negative = n_randint(state, 4) == 0;
    const slong power = test_randrange(state, -1, 16);

    chebarb_text_append(text, negative ? "-" : "");
    random_operand(text, value, depth, state);
    if (power <= 4 && !fmpq_is_zero(value))
    {
        chebarb_text_append(text, powers[power + 1]);
        fmpq_pow_si(value, value, power);
    }
    if (negative)
        fmpq_neg(value, value);
}

static void
random_expression(chebarb_text_t text, fmpq_t value, int level, int depth, flint_rand_t state)
{
    static void (*const operations[][2])(fmpq_t, const fmpq_t, const fmpq_t) = {
        {fmpq_add, fmpq_sub}, {fmpq_mul, fmpq_div}};
    fmpq_t operand;

    if (level == SIGNED)
    {
        random_signed(text, value, depth, state);
        return;
    }
    fmpq_init(operand);
    random_expression(text, value, level + 1, depth, state);
    while (n_randint(state, 3) == 0)
    {
        const slong sign = text->length;

        chebarb_text_append(text, n_randint(state, 4) ? "? " : "?\n");
        random_expression(text, operand, level + 1, depth, state);

        const int inverse = n_randint(state, 2) && !fmpq_is_zero(operand);

        text->chars[sign] = "+-*/"[2 * level + inverse];
        operations[level][inverse](value, value, operand);
    }
    fmpq_clear(operand);
}

static void
check_random(flint_rand_t state)
{
    chebarb_reason_t why;
    chebarb_text_t text;
    arb_expr_t f;
    fmpq_t value;
    arb_t x, y;

    chebarb_text_init(text);
    arb_expr_init(f);
    fmpq_init(value);
    arb_init(x);
    arb_init(y);
    random_expression(text, value, SUM, 3, state);
    CHECK_MSG(!arb_expr_set_str(f, why, text->chars, "x"), "%s: %s", text->chars, why->message);
    arb_set_si(x, 3);
    arb_expr_evaluate(y, f, x, 4000);
    CHECK_MSG(arb_contains_fmpq(y, value) && mag_cmp_2exp_si(arb_radref(y), -500) < 0, "%s",
              text->chars);
    arb_clear(x);
    arb_clear(y);
    fmpq_clear(value);
    arb_expr_clear(f);
    flint_free(chebarb_text_finish(text));
}

TEST(expr_set_str)
{
    arb_expr_t f;

    for (slong i = 0; i < test_iterations(3000); i++)
        check_random(state);

    arb_expr_init(f);
    CHECK(!arb_expr_set_str(f, NULL, "2θ + theta", "θ") && has_value(f, 5, "15"));
    CHECK(!arb_expr_set_str(f, NULL, "7", NULL) && has_value(f, 5, "7"));
    CHECK(arb_expr_set_str(f, NULL, "x", "t") == CHEBARB_INVALID);
    CHECK(arb_expr_set_str(f, NULL, "t; t", "t") == CHEBARB_INVALID);
    CHECK(arb_expr_set_str(f, NULL, "t'", "t") == CHEBARB_INVALID);
    CHECK(arb_expr_set_str(f, NULL, "", "t") == CHEBARB_INVALID);
    CHECK(has_value(f, 5, "7"));
    arb_expr_clear(f);
}
