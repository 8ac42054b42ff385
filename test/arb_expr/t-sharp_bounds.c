/* Real balls on which the bounds for wide boxes are nearly attained, so that no term of them can be
   lessened: see doc/proofs/expressions.rst, "gamma", "growth" and "Bessel". */

#include "helpers.h"

static const struct
{
    const char * f;
    double mid, radius;
} cases[] = {{"bessel_j(0, x)", 0, 0.0078125},     {"bessel_j(0, x)", 1.875, 0.0078125},
             {"digamma(x)", -2.5, 0.0078125},      {"bessel_i(1/2, x)", 30, 1},
             {"hypgeom_1f1(1/1000, 1, x)", 30, 1}, {"airy_ai(x)", -1.0187929716, 0.25}};

TEST(sharp_bounds)
{
    arb_expr_t f;
    acb_t z, range, value;
    arb_expr_init(f);
    acb_init(z);
    acb_init(range);
    acb_init(value);
    for (slong i = 0; i < COUNT(cases); i++)
    {
        test_formula_read(f, cases[i].f);
        acb_set_d(z, cases[i].mid);
        mag_set_d(arb_radref(acb_realref(z)), cases[i].radius);
        arb_expr_evaluate_acb(range, f, z, 1, 64);
        for (int side = -1; side <= 1; side++)
        {
            acb_set_d(z, cases[i].mid + side * cases[i].radius);
            arb_expr_evaluate_acb(value, f, z, 1, 128);
            CHECK_MSG(acb_is_finite(range) && acb_overlaps(range, value), "%s", cases[i].f);
        }
    }
    arb_expr_clear(f);
    acb_clear(z);
    acb_clear(range);
    acb_clear(value);
}
