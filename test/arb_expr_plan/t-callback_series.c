/* See doc/proofs/expressions.rst, "callbacks". */

#include "arb_expr/internal.h"
#include "test.h"

/* 1 / (4 - z) */
static int
pole(acb_ptr res, const acb_t z, __attribute__((unused)) void * param,
     __attribute__((unused)) slong order, slong prec)
{
    acb_sub_ui(res, z, 4, prec);
    acb_neg(res, res);
    acb_inv(res, res, prec);
    return 0;
}

/* The series on a narrow ball holds that at its end, whose coefficient k is (4 - x)^(-k - 1). */
TEST(callback_series)
{
    arb_poly_t series;
    arb_t x, exact;
    arb_expr_t f;

    arb_poly_init(series);
    arb_init(x);
    arb_init(exact);
    arb_expr_init(f);
    arb_expr_set_func(f, pole, NULL);
    for (slong n = 0; n < test_iterations(100); n++)
    {
        const slong len = test_randrange(state, 2, 12), prec = test_randrange(state, 40, 300);
        const slong bits = test_randrange(state, 40, 400), eighths = test_randrange(state, 8, 31);

        arb_set_si(x, eighths);
        arb_mul_2exp_si(x, x, -3);
        arb_add_error_2exp_si(x, -bits);
        arb_expr_evaluate_series(series, f, x, len, prec);
        for (slong k = 1; k < len; k++)
        {
            arb_get_ubound_arf(arb_midref(exact), x, 1000);
            mag_zero(arb_radref(exact));
            arb_sub_ui(exact, exact, 4, 1000);
            arb_neg(exact, exact);
            arb_inv(exact, exact, 1000);
            arb_pow_ui(exact, exact, k + 1, 1000);
            CHECK(arb_contains(series->coeffs + k, exact));
            CHECK(arb_rel_accuracy_bits(series->coeffs + k) > FLINT_MIN(prec, bits) - 16 - 3 * k);
        }
    }
    arb_poly_clear(series);
    arb_clear(x);
    arb_clear(exact);
    arb_expr_clear(f);
}
