/* doc/proofs/limits.rst, "exact coefficients" and "the point itself". */

#include "germ/internal.h"
#include "support/expr.h"

#define LEN 8

/* The order of the zero that exact arithmetic shows, or -1 if f is not analytic at the point. */
static const struct
{
    const char *f, *point;
    slong order;
} zeros[] = {{"x - sin(x)", "0", 3},
             {"1 + cos(x)", "3*pi", 2},
             {"tan(x)", "pi", 1},
             {"exp(x) - exp(1)*x", "1", 2},
             {"10^x - 1000", "3", 1},
             {"log(x) - 2", "exp(2)", 1},
             {"x^3 - 2", "2^(1/3)", 1},
             {"(x^2 - 8)^2", "2*sqrt(2)", 2},
             {"sqrt(x) - 2/3", "4/9", 1},
             {"(x - 1 - pi)*erf(x)", "1 + pi", 1},
             {"erf(x) - erf(1/3)", "1/3", 1},
             {"sin(x) + 1e-300", "pi", 0},
             {"x - [1 +/- 1e-90]", "1", 0},
             {"x*exp(1e-300) - pi", "pi", 0},
             {"sin(x)/x", "0", -1},
             {"x*gamma(x)", "0", -1},
             {"sqrt(x^4)", "0", -1},
             {"abs(x)^2", "0", -1},
             {"x", "[0 +/- 1e-90]", -1}};

TEST(series_at)
{
    arb_expr_t f = {{NULL}}, point = {{NULL}};
    arb_poly_t series, plain;
    arb_t x;
    arb_poly_init(series);
    arb_poly_init(plain);
    arb_init(x);
    for (slong i = 0; i < COUNT(zeros); i++)
    {
        test_formula_read(f, zeros[i].f);
        test_formula_read(point, zeros[i].point);
        const int analytic = arb_expr_series_at(series, f, point, LEN, 64);
        CHECK_MSG((analytic ? arb_poly_valuation(series) : -1) == zeros[i].order, "%s", zeros[i].f);
    }

    /* Exact forms never contradict balls. */
    static const char * const points[] = {"0",    "1",       "1/4",    "pi",
                                          "pi/2", "sqrt(2)", "log(2)", "exp(1)"};
    slong found = 0;
    for (slong i = 0; i < test_iterations(1000); i++)
    {
        random_expr(f, state, 4);
        test_formula_read(point, points[n_randint(state, COUNT(points))]);
        arb_expr_get_arb(x, point, 256);
        if (!arb_expr_series_at(series, f, point, LEN, 64))
            continue;
        arb_expr_evaluate_series(plain, f, x, LEN, 256);
        CHECK(!_arb_vec_is_finite(plain->coeffs, plain->length) ||
              arb_poly_overlaps(series, plain));
        found += _arb_vec_is_finite(series->coeffs, series->length);
    }
    CHECK(found >= test_iterations(1000) / 4);
    arb_expr_clear(f);
    arb_expr_clear(point);
    arb_poly_clear(series);
    arb_poly_clear(plain);
    arb_clear(x);
}
