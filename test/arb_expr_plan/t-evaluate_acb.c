/* See doc/proofs/expressions.rst, "holomorphy", "mean value", "gamma", "growth" and "Bessel". */

#include "support/expr.h"

#define CIRCLE_POINTS 12

/* f on the square of the given centre and half side: its bound is at most `most`, or if that is 0,
   f is not holomorphic there. */
static const struct
{
    const char * f;
    double re, im, radius, most;
} cases[] = {{"sqrt(x)", -1, 0, 0.1, 0},
             {"log(x)", -1, 0, 0, 0},
             {"x^1.5", -1, 0.1, 0.1, 0},
             {"abs(x)", 0, 3, 0.1, 0},
             {"asin(x)", 2, 0, 0.1, 0},
             {"acosh(x)", 0, 0, 0.1, 0},
             {"atan(x)", 0, -2, 0.1, 0},
             {"asinh(x)", 0, 2, 0.1, 0},
             {"tanh(x)", 0, 1.5, 0.1, 0},
             {"sech(x)", 0, 1.5, 0.1, 0},
             {"gamma(x)", -3.1, 0.1, 0.2, 0},
             {"digamma(x)", -3.6, 0, 0.45, 0},
             {"lgamma(x)", -0.5, 0, 0.1, 0},
             {"zeta(x)", 1.1, 0.1, 0.2, 0},
             {"floor(x)", 2, 1, 0.1, 0},
             {"lambertw(x)", -1, 0, 0.1, 0},
             {"bessel_j(1/2, x)", -1, 0, 0.1, 0},
             {"bessel_y(0, x)", -1, 0, 0.1, 0},
             {"elliptic_k(x)", 2, 0, 0.1, 0},
             {"sqrt(-1) + x", 0, 0, 0, 0},
             {"bessel_j(0, x)", 50, 0, 10, 4e4},
             {"bessel_j(40, x)", 3, 1, 0.1, 1e-35},
             {"bessel_k(1/3, x)", 30, 5, 1, 1e-12},
             {"gamma(x)", 1.5, 0, 1, 3},
             {"gamma(x)", -2.5, 2, 0.25, 0.1},
             {"sech(1000*x)^6", 1, 0, 0.5, 1e-300},
             {"tanh(x)", 50, 0, 40, 1.01},
             {"asin(x)", 1.5, 0.5, 0.25, 3},
             {"airy_ai(x)", -20, 0, 0.25, 10},
             {"zeta(x)", 3, 0, 0.5, 4}};

static void
check_case(slong i)
{
    arb_expr_t f;
    acb_t z;
    mag_t size;
    arb_expr_init(f);
    acb_init(z);
    mag_init(size);
    test_formula_read(f, cases[i].f);
    acb_set_d_d(z, cases[i].re, cases[i].im);
    mag_set_d(size, cases[i].radius);
    acb_add_error_mag(z, size);
    arb_expr_evaluate_acb(z, f, z, 1, 64);
    acb_get_mag(size, z);
    CHECK_MSG(cases[i].most == 0 ? !acb_is_finite(z) : mag_get_d(size) <= cases[i].most, "%s: %g",
              cases[i].f, mag_get_d(size));
    arb_expr_clear(f);
    acb_clear(z);
    mag_clear(size);
}

/* On a circle of half the radius, the mean of a holomorphic function misses the centre's value by
   at most 2^(1 - points) times the spread on the box. A cut through the circle breaks this. */
static void
check_mean(arb_expr_plan_t plan, const acb_t z, const acb_t range, const char * name)
{
    acb_t mid, mean, t;
    mag_t spread;
    acb_init(mid);
    acb_init(mean);
    acb_init(t);
    mag_init(spread);
    acb_get_mid(mid, z);
    for (slong k = 0; k < CIRCLE_POINTS; k++)
    {
        acb_set_si(t, 2 * k);
        acb_div_si(t, t, CIRCLE_POINTS, 100);
        acb_exp_pi_i(t, t, 100);
        acb_mul_2exp_si(t, t, MAG_EXP(arb_radref(acb_realref(z))) - 2);
        acb_add(t, t, mid, 100);
        arb_expr_plan_evaluate_acb(t, plan, t, 1);
        acb_add(mean, mean, t, 100);
    }
    acb_div_si(mean, mean, CIRCLE_POINTS, 100);
    mag_hypot(spread, arb_radref(acb_realref(range)), arb_radref(acb_imagref(range)));
    mag_mul_2exp_si(spread, spread, 1 - CIRCLE_POINTS);
    acb_add_error_mag(mean, spread);
    arb_expr_plan_evaluate_acb(t, plan, mid, 1);
    CHECK_MSG(acb_overlaps(mean, t), "%s", name);
    acb_clear(mid);
    acb_clear(mean);
    acb_clear(t);
    mag_clear(spread);
}

/* Returns whether the enclosure was finite. */
static int
check_box(flint_rand_t state, const arb_expr_t f, const char * name, int with_mean)
{
    arb_expr_plan_t plan;
    acb_t z, range, t;
    arb_t real;
    acb_init(z);
    acb_init(range);
    acb_init(t);
    arb_init(real);
    arb_expr_plan_init(plan, f, 64);
    slong bits = n_randint(state, 8) ? test_randrange(state, 0, 9) : 25;
    random_ball(acb_realref(z), state, bits);
    random_ball(acb_imagref(z), state, bits);
    if (n_randint(state, 2))
        arf_zero(arb_midref(n_randint(state, 4) ? acb_imagref(z) : acb_realref(z)));
    arb_expr_plan_evaluate_acb(range, plan, z, 1);
    int finite = acb_is_finite(range);
    for (slong k = 0; finite && k < 4; k++)
    {
        random_point(acb_realref(t), state, acb_realref(z));
        random_point(acb_imagref(t), state, acb_imagref(z));
        if (k == 0 && arb_contains_zero(acb_imagref(z)))
        {
            /* The complex function continues the real one. */
            arb_expr_plan_evaluate(real, plan, acb_realref(t));
            arb_zero(acb_imagref(t));
            arb_expr_plan_evaluate_acb(t, plan, t, 1);
            CHECK_MSG(arb_overlaps(real, acb_realref(t)) && arb_contains_zero(acb_imagref(t)), "%s",
                      name);
        }
        else
            arb_expr_plan_evaluate_acb(t, plan, t, 0);
        CHECK_MSG(acb_overlaps(range, t), "%s", name);
    }
    if (finite && with_mean)
        check_mean(plan, z, range, name);
    arb_expr_plan_clear(plan);
    acb_clear(z);
    acb_clear(range);
    acb_clear(t);
    arb_clear(real);
    return finite;
}

TEST(evaluate_acb)
{
    for (slong i = 0; i < COUNT(cases); i++)
        check_case(i);

    arb_expr_t f;
    arb_expr_init(f);
    slong count = function_count(), trials = test_iterations(40) * count, finite = 0;
    for (slong i = 0; i < trials; i++)
    {
        random_function(f, state, i % count);
        finite += check_box(state, f, arb_expr_function_name(i % count), i / count % 4 == 0);
        random_expr(f, state, test_randrange(state, 1, 4));
        finite += check_box(state, f, "a random expression", 1);
    }
    CHECK(finite > trials);
    arb_expr_clear(f);
}
