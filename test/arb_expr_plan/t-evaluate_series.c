#include "support/expr.h"

/* Taylor's theorem, with the last coefficient taken over the ball; returns whether it was sharp. */
static int
check_taylor(flint_rand_t state, const arb_expr_t f, const char * name)
{
    slong len = test_randrange(state, 1, 6), prec = 128;
    arb_poly_t at_mid, on_ball;
    arb_ptr v = _arb_vec_init(4);
    arb_ptr x = v, mid = v + 1, point = v + 2, value = v + 3;
    arb_poly_init(at_mid);
    arb_poly_init(on_ball);
    random_ball(x, state, test_randrange(state, 2, 14));
    arb_get_mid_arb(mid, x);
    arb_expr_plan_t plan;
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_evaluate_series(at_mid, plan, mid, len);
    arb_expr_plan_clear(plan);
    arb_expr_evaluate_series(on_ball, f, x, len + 1, prec);
    CHECK(at_mid->length <= len);
    int sharp = _arb_vec_is_finite(on_ball->coeffs, on_ball->length);
    for (slong k = 0; k < at_mid->length; k++)
        sharp &= arb_rel_one_accuracy_bits(at_mid->coeffs + k) > prec / 2;

    arb_poly_get_coeff_arb(value, on_ball, len);
    arb_poly_set_coeff_arb(at_mid, len, value);
    random_point(point, state, x);
    arb_expr_evaluate(value, f, point, prec);
    arb_sub(point, point, mid, prec);
    arb_poly_evaluate(point, at_mid, point, prec);
    CHECK_MSG(arb_overlaps(point, value), "%s", name);
    arb_poly_clear(at_mid);
    arb_poly_clear(on_ball);
    _arb_vec_clear(v, 4);
    return sharp;
}

TEST(evaluate_series)
{
    arb_expr_t f;
    arb_expr_init(f);
    for (slong i = 0; i < function_count(); i++)
    {
        int sharp = 0;
        for (slong k = 0; k < test_iterations(12) || (!sharp && k < 200); k++)
        {
            random_function(f, state, i);
            sharp |= check_taylor(state, f, arb_expr_function_name(i));
        }
        CHECK_MSG(sharp, "%s", arb_expr_function_name(i));
    }
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        random_expr(f, state, test_randrange(state, 0, 4));
        check_taylor(state, f, "a random expression");
    }

    /* At a corner there is a value, and nothing more. */
    const char * const corners[] = {"abs(x)",   "sqrt(x)", "x^1.5",
                                    "floor(x)", "cbrt(x)", "acos(x + 1)"};
    arb_poly_t series;
    arb_t zero;
    arb_poly_init(series);
    arb_init(zero);
    for (slong i = 0; i < COUNT(corners); i++)
    {
        test_formula_read(f, corners[i]);
        arb_expr_evaluate_series(series, f, zero, 2, 64);
        CHECK_MSG(series->length == 2 && arb_is_zero(series->coeffs) &&
                      !arb_is_finite(series->coeffs + 1),
                  "%s", corners[i]);
    }
    arb_expr_clear(f);
    arb_poly_clear(series);
    arb_clear(zero);
}
