/* See doc/proofs/interpolation.rst, "high derivatives". */

#include <math.h>
#include "arb_interpmodel/interpmodel.h"
#include "probe.h"

/* Coefficient k of the formula on [lo, hi] is at most `largest`, and reaches it. */
static void
check_survey(const char * text, double lo, double hi, slong k, double largest, int one_sign)
{
    arb_expr_t g;
    interpmodel_basic basic = {.g = g};
    mag_t bound;

    arb_expr_init(g);
    mag_init(bound);
    test_formula_read(g, text);
    arb_expr_plan_init(basic.plan, g, PROBE_PREC);
    chebmodel_interval_init(basic.domain);
    arf_set_d(basic.domain->lo, lo);
    arf_set_d(basic.domain->hi, hi);
    CHECK_MSG(interpmodel_basic_survey(bound, &basic, k, k, PROBE_PREC) == one_sign, "%s", text);
    const double ratio = mag_get_d(bound) / largest;

    CHECK_MSG(ratio > 1 - 1e-12 && ratio < 1.02, "%s, %ld: %.9g", text, (long) k, ratio);
    arb_expr_plan_clear(basic.plan);
    chebmodel_interval_clear(basic.domain);
    arb_expr_clear(g);
    mag_clear(bound);
}

TEST(derivatives)
{
    for (int k = 1; k < 40; k += 6)
    {
        check_survey("exp(x)", -1, 2, k, exp(2) / tgamma(k + 1), 1);
        check_survey("sin(x)", -2, 3, k, 1 / tgamma(k + 1), 0);
        check_survey("log(x)", 0.5, 2, k, ldexp(1, k) / k, 1);
        check_survey("atan(x)", -2, 1, k, 1.0 / k, k == 1);
    }
    check_survey("x^41", 0.5, 1, 1, 41, 1);
    check_survey("x^8", -1, 1, 1, 8, 0); /* flat to a high order at the midpoint */
}
