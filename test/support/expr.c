#include "support/expr.h"

void
read_fmpq(fmpq_t res, const char * text)
{
    arb_expr_t c;
    arb_expr_init(c);
    test_formula_read(c, text);
    CHECK(arb_expr_get_fmpq(res, c));
    arb_expr_clear(c);
}

void
read_plan(arb_expr_plan_t plan, const char * text, slong prec)
{
    arb_expr_t f;
    arb_expr_init(f);
    test_formula_read(f, text);
    arb_expr_plan_init(plan, f, prec);
    arb_expr_clear(f);
}

slong
function_count(void)
{
    slong count = 0;
    while (arb_expr_function_name(count) != NULL)
        count++;
    return count;
}

void
random_function(arb_expr_t res, flint_rand_t state, slong i)
{
    arb_expr_struct args[4] = {{NULL}};
    fmpq_t c;
    fmpq_init(c);
    for (slong count = 1;; count = count % 4 + 1)
    {
        for (slong j = 0; j + 1 < count; j++)
        {
            fmpq_set_si(c, test_randrange(state, -5, 9), test_randrange(state, 1, 3));
            arb_expr_set_fmpq(args + j, c);
        }
        arb_expr_set_variable(args + count - 1);
        if (arb_expr_apply(res, NULL, arb_expr_function_name(i), args, count) == CHEBARB_SUCCESS)
            break;
    }
    for (slong j = 0; j < 4; j++)
        arb_expr_clear(args + j);
    fmpq_clear(c);
}

void
random_expr(arb_expr_t res, flint_rand_t state, slong depth)
{
    static const char * const names[] = {"sqrt", "exp",  "log", "sin",  "cos",  "tan",  "asin",
                                         "atan", "cosh", "abs", "tanh", "sech", "ramp", "xlogx"};
    static const char * const leaves[] = {"x", "x", "x", "x", "1/3", "2", "-1", "pi"};
    static const char * const exponents[] = {"2", "3", "-2", "3/2", "-1/3", "0"};
    static void (*const operations[])(arb_expr_t, const arb_expr_t, const arb_expr_t) = {
        arb_expr_add, arb_expr_sub, arb_expr_mul, arb_expr_div, arb_expr_pow};
    if (depth <= 0)
    {
        test_formula_read(res, leaves[n_randint(state, COUNT(leaves))]);
        return;
    }
    arb_expr_t g;
    arb_expr_init(g);
    random_expr(res, state, depth - 1);
    slong k = test_randrange(state, 0, 7);
    if (k == 4)
        test_formula_read(g, exponents[n_randint(state, COUNT(exponents))]);
    else if (k < 4)
        random_expr(g, state, depth - test_randrange(state, 1, 2));
    if (k < COUNT(operations))
        operations[k](res, res, g);
    else
        CHECK(arb_expr_apply(res, NULL, names[n_randint(state, COUNT(names))], res, 1) ==
              CHEBARB_SUCCESS);
    arb_expr_clear(g);
}

void
random_ball(arb_t res, flint_rand_t state, slong bits)
{
    arb_set_si(res, test_randrange(state, -255, 255));
    arb_mul_2exp_si(res, res, -test_randrange(state, 5, 8));
    mag_set_ui_2exp_si(arb_radref(res), 1, -bits);
}

void
random_point(arb_t res, flint_rand_t state, const arb_t x)
{
    slong k = test_randrange(state, -24, 24);
    arb_get_rad_arb(res, x);
    arb_mul_si(res, res, FLINT_MAX(-16, FLINT_MIN(k, 16)), ARF_PREC_EXACT);
    arb_mul_2exp_si(res, res, -4);
    arb_add_arf(res, res, arb_midref(x), ARF_PREC_EXACT);
}
