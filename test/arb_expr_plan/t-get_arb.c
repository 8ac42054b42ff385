#include "support/expr.h"

TEST(get_arb)
{
    const char * const ones[] = {"(exp(1e-200) - 1)*1e200/hypgeom_1f1(1, 2, 1e-200)",
                                 "1/((pi + 1e-300 - pi)*1e300)",
                                 "sin(10^50*pi + pi/2)",
                                 "1 + sqrt(1 - sqrt(1))",
                                 "sign(zeta(1 + 1e-400))",
                                 "sign(bessel_k(2000, 1))"};
    const char * const past_limits[] = {"bessel_k(8000, 1)", "bessel_y(-2049, 1)",
                                        "bessel_j(8193, 1)", "zeta(1 + 1e-2000)",
                                        "hypgeom_2f1(1/3, 1/3, 1/3, -1e30)"};
    const char * const undefined[] = {"1/sin(0)",   "log(0)",  "log(-1)",           "sqrt(-1)",
                                      "(-8)^(1/3)", "asin(2)", "abs(sqrt(-1))",     "0*log(-1)",
                                      "gamma(-1)",  "0^-1.5",  "bessel_j(1/2, -1)", "x"};
    arb_expr_t f;
    arb_t y;
    arb_expr_init(f);
    arb_init(y);
    for (slong i = 0; i < COUNT(ones); i++)
    {
        slong prec = test_randrange(state, 2, 300);
        test_formula_read(f, ones[i]);
        arb_expr_get_arb(y, f, prec);
        CHECK_MSG(arb_contains_si(y, 1) && arb_rel_accuracy_bits(y) >= prec, "%s", ones[i]);
    }
    for (slong i = 0; i < COUNT(undefined); i++)
    {
        test_formula_read(f, undefined[i]);
        arb_expr_get_arb(y, f, 64);
        CHECK_MSG(!arb_is_finite(y), "%s", undefined[i]);
    }
    for (slong i = 0; i < COUNT(past_limits); i++)
    {
        test_formula_read(f, past_limits[i]);
        arb_expr_get_arb(y, f, 64);
        CHECK_MSG(!arb_is_finite(y), "%s", past_limits[i]);
    }
    test_formula_read(f, "sin(pi)");
    arb_expr_get_arb(y, f, 64);
    CHECK(arb_contains_zero(y) && mag_cmp_2exp_si(arb_radref(y), -64) < 0);
    arb_expr_clear(f);
    arb_clear(y);
}
