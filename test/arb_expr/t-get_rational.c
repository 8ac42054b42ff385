#include "support/expr.h"

/* A random rational function and its value at t; returns 0 if it divides by zero there. */
static int
random_rational(arb_expr_t res, fmpq_t value, flint_rand_t state, const fmpq_t t, slong depth)
{
    if (depth == 0)
    {
        fmpq_set_si(value, test_randrange(state, -2, 2), 1);
        arb_expr_set_fmpq(res, value);
        if (n_randint(state, 2))
        {
            fmpq_set(value, t);
            arb_expr_set_variable(res);
        }
        return 1;
    }
    arb_expr_t g;
    fmpq_t other;
    arb_expr_init(g);
    fmpq_init(other);
    int defined = random_rational(res, value, state, t, depth - 1);
    slong k = test_randrange(state, 0, 4), n = test_randrange(state, -2, 3);
    if (k < 4)
    {
        void (*const on_exprs[])(arb_expr_t, const arb_expr_t, const arb_expr_t) = {
            arb_expr_add, arb_expr_sub, arb_expr_mul, arb_expr_div};
        void (*const on_values[])(fmpq_t, const fmpq_t, const fmpq_t) = {fmpq_add, fmpq_sub,
                                                                         fmpq_mul, fmpq_div};
        defined &= random_rational(g, other, state, t, depth - 1);
        defined &= k != 3 || !fmpq_is_zero(other);
        on_exprs[k](res, res, g);
        if (defined)
            on_values[k](value, value, other);
    }
    else
    {
        defined &= n >= 0 || !fmpq_is_zero(value);
        arb_expr_set_si(g, n);
        arb_expr_pow(res, res, g);
        if (defined)
            fmpq_pow_si(value, value, n);
    }
    arb_expr_clear(g);
    fmpq_clear(other);
    return defined;
}

TEST(get_rational)
{
    arb_expr_t f;
    fmpq_poly_t num, den;
    fmpq * v = _fmpq_vec_init(4);
    fmpq *t = v, *value = v + 1, *top = v + 2, *bottom = v + 3;
    arb_expr_init(f);
    fmpq_poly_init(num);
    fmpq_poly_init(den);
    for (slong i = 0; i < test_iterations(3000); i++)
    {
        fmpq_set_si(t, test_randrange(state, -2, 2), 1);
        int defined = random_rational(f, value, state, t, test_randrange(state, 0, 4));
        if (!arb_expr_get_rational(num, den, f))
        {
            CHECK(!defined);
            continue;
        }
        fmpq_poly_evaluate_fmpq(top, num, t);
        fmpq_poly_evaluate_fmpq(bottom, den, t);
        CHECK(fmpq_is_zero(bottom) == !defined);
        fmpq_mul(bottom, bottom, value);
        CHECK(!defined || fmpq_equal(top, bottom));
    }

    const char * const refused[] = {"pi*x",      "sin(x)",   "x/x", "(1 + x)^10000000",
                                    "x^(10^15)", "x/(x - x)"};
    for (slong i = 0; i < COUNT(refused); i++)
    {
        test_formula_read(f, refused[i]);
        CHECK_MSG(!arb_expr_get_fmpq_poly(num, f), "%s", refused[i]);
    }
    test_formula_read(f, "x^100000 + (1 + x)^2000");
    CHECK(arb_expr_get_fmpq_poly(num, f) && fmpq_poly_degree(num) == 100000);
    arb_expr_clear(f);
    fmpq_poly_clear(num);
    fmpq_poly_clear(den);
    _fmpq_vec_clear(v, 4);
}
