/* Real balls on which the bounds for wide boxes are nearly attained, so that no term of them can be
   lessened: see doc/proofs/expressions.rst, "gamma", "growth", "Bessel" and "crests". */

#include <math.h>
#include "support/expr.h"

static const struct
{
    const char * f;
    double mid, radius;
} cases[] = {{"bessel_j(0, x)", 0, 0.0078125},     {"bessel_j(0, x)", 1.875, 0.0078125},
             {"digamma(x)", -2.5, 0.0078125},      {"bessel_i(1/2, x)", 30, 1},
             {"hypgeom_1f1(1/1000, 1, x)", 30, 1}, {"airy_ai(x)", -1.0187929716, 0.25}};

/* On a box at a distance d from an extremum at 0, the enclosure holds the corners, and is about d^2
 * wide. */
static void
check_crest(const char * text, slong bits)
{
    const double d = ldexp(1, (int) -bits);
    arb_expr_t f;
    acb_t z, range, value;
    arb_expr_init(f);
    acb_init(z);
    acb_init(range);
    acb_init(value);
    test_formula_read(f, text);
    for (int k = -1; k <= 1; k++)
    {
        acb_set_d(z, k * d);
        mag_set_d(arb_radref(acb_realref(z)), d);
        arb_expr_evaluate_acb(range, f, z, 1, 128);
        CHECK_MSG(mag_get_d(arb_radref(acb_realref(range))) < 2.1 * d * d, "%s", text);
        for (int side = -1; side <= 1; side++)
        {
            acb_set_d(z, (k + side) * d);
            arb_expr_evaluate_acb(value, f, z, 1, 256);
            CHECK_MSG(acb_overlaps(range, value), "%s", text);
        }
    }
    arb_expr_clear(f);
    acb_clear(z);
    acb_clear(range);
    acb_clear(value);
}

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
    for (slong bits = 14; bits < 40; bits += 5)
    {
        check_crest("cos(x)", bits);
        check_crest("cosh(x)", bits);
        check_crest("sin(x - pi/2)", bits);
    }
    arb_expr_clear(f);
    acb_clear(z);
    acb_clear(range);
    acb_clear(value);
}
