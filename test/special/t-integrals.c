/* doc/proofs/expressions.rst, "integrals". */

#include <math.h>
#include "support/expr.h"

/* Near x, the bound on the derivative is less than twice the truth. */
static const struct
{
    const char * f;
    double x;
} sharp[] = {{"erfcx(x)", 0.125},
             {"erfcx(x)", 30},
             {"erfcx(x)", -3},
             {"erfcx(x)", -0.0625},
             {"gamma_upper(-5/2, x)", 0.5},
             {"gamma_upper(7, x)", 40},
             {"beta_lower(3/8, 9/2, x)", 0.75},
             {"beta_lower(3, -1/2, x)", 0.875},
             {"hurwitz_zeta(3/2, x)", 0.125},
             {"hurwitz_zeta(3/2, x)", 50},
             {"polylog(1/16, x)", 0.5},
             {"polylog(3, x)", -0.25}};

/* A box holds the values and slopes at its points, and a real one is not much too wide. */
static void
check_box(flint_rand_t state, slong i, int is_real)
{
    arb_expr_plan_t plan;
    acb_ptr v = _acb_vec_init(4);
    acb_ptr box = v, range = v + 1, z = v + 2, value = v + 3;
    arb_poly_t on_ball, at_point;
    arb_poly_init(on_ball);
    arb_poly_init(at_point);
    read_plan(plan, sharp[i].f, 100);
    acb_set_d_d(box, sharp[i].x, is_real ? 0 : (double) test_randrange(state, -9, 9) / 4);
    mag_set_ui_2exp_si(arb_radref(acb_realref(box)), 1, -test_randrange(state, 9, 20));
    if (!is_real)
        mag_set(arb_radref(acb_imagref(box)), arb_radref(acb_realref(box)));
    arb_expr_plan_evaluate_acb(range, plan, box, 1);
    arb_expr_plan_evaluate_series(on_ball, plan, acb_realref(box), 4);
    random_point(acb_realref(z), state, acb_realref(box));
    random_point(acb_imagref(z), state, acb_imagref(box));
    arb_expr_plan_evaluate_acb(value, plan, z, 1);
    arb_expr_plan_evaluate_series(at_point, plan, acb_realref(z), 4);
    CHECK_MSG(acb_is_finite(range), "%s at %g", sharp[i].f, sharp[i].x);
    CHECK_MSG(acb_rel_accuracy_bits(value) > 80, "%s at %g", sharp[i].f, sharp[i].x);
    CHECK_MSG(acb_overlaps(range, value) && arb_poly_overlaps(on_ball, at_point), "%s at %g",
              sharp[i].f, sharp[i].x);
    arb_get_rad_arb(acb_realref(z), acb_realref(box));
    arb_mul(acb_realref(z), acb_realref(z), at_point->coeffs + 1, 30);
    CHECK_MSG(!is_real || mag_get_d(arb_radref(acb_realref(range))) <
                              2 * fabs(arf_get_d(arb_midref(acb_realref(z)), ARF_RND_UP)),
              "%s at %g", sharp[i].f, sharp[i].x);
    arb_expr_plan_clear(plan);
    _acb_vec_clear(v, 4);
    arb_poly_clear(on_ball);
    arb_poly_clear(at_point);
}

static int
is_defined_on_unit_interval(const char * f)
{
    arb_expr_plan_t plan;
    arb_t range;
    arb_init(range);
    read_plan(plan, f, 64);
    arb_expr_plan_evaluate_interval(range, plan, &(const fmpq){0, 1}, &(const fmpq){1, 1});
    const int finite = arb_is_finite(range);
    arb_expr_plan_clear(plan);
    arb_clear(range);
    return finite;
}

TEST(integrals)
{
    for (slong i = 0; i < test_iterations(12) * COUNT(sharp); i++)
        check_box(state, i % COUNT(sharp), i / COUNT(sharp) % 4 > 0);
    CHECK(is_defined_on_unit_interval("gamma_q(1/2, x) + beta_regularized(1/3, 2, x) + dilog(x)"));
    CHECK(!is_defined_on_unit_interval("e1(x)") && !is_defined_on_unit_interval("trigamma(x)"));
    CHECK(!is_defined_on_unit_interval("polylog(1/2, x)"));
    CHECK(!is_defined_on_unit_interval("beta_lower(1, -1/2, x)"));
}
