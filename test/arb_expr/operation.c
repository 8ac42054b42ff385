#include "operation.h"

#define PREC 256

static void
random_positive(arb_expr_t res, flint_rand_t state)
{
    char inner[TEST_FORMULA_SIZE], text[2 * TEST_FORMULA_SIZE];

    test_formula_random(inner, state, 0);
    snprintf(text, sizeof text, "2 + sin(%s)", inner);
    test_formula_read(res, text);
}

void
check_operation(flint_rand_t state, expr_operation op, ball_operation expected)
{
    arb_expr_t f, g;
    arb_t x, y, z;

    arb_expr_init(f);
    arb_expr_init(g);
    arb_init(x);
    arb_init(y);
    arb_init(z);
    for (slong i = 0; i < test_iterations(50); i++)
    {
        arb_expr_struct * res = i % 2 ? f : g;

        random_positive(f, state);
        random_positive(g, state);
        arb_set_si(x, test_randrange(state, -16, 16));
        arb_mul_2exp_si(x, x, -4);
        arb_expr_evaluate(y, f, x, PREC);
        arb_expr_evaluate(z, g, x, PREC);
        expected(y, y, z, PREC);
        op(res, f, g);
        arb_expr_evaluate(z, res, x, PREC);
        CHECK(arb_overlaps(y, z) && mag_cmp_2exp_si(arb_radref(z), -PREC / 2) < 0);
    }
    arb_expr_clear(f);
    arb_expr_clear(g);
    arb_clear(x);
    arb_clear(y);
    arb_clear(z);
}

int
operation_gives(expr_operation op, const char * f, const char * g, const char * expected)
{
    arb_expr_t u, v;

    arb_expr_init(u);
    arb_expr_init(v);
    test_formula_read(u, f);
    test_formula_read(v, g);
    op(u, u, v);
    test_formula_read(v, expected);

    const int equal = arb_expr_equal(u, v);

    arb_expr_clear(u);
    arb_expr_clear(v);
    return equal;
}
