/* Each bound, on data that come close to attaining it:
   see doc/proofs/ellipse.rst, "cover";
   see doc/proofs/ellipse.rst, "centred sums";
   see doc/proofs/ellipse.rst, "tail";
   see doc/proofs/ellipse.rst, "derivative". */

#include <math.h>
#include "ellipse/internal.h"
#include "support/formula.h"

/* Covers the ellipse of radius 1 + excess around [-1, 1], as sharply as the budget allows. */
static ellipse_outcome
cover(ellipse_t e, const arb_expr_t f, double excess)
{
    ellipse_effort_struct effort = {
        .unit = e->excess, .goal = -100, .slack = 0, .hopeless = 1e9, .budget = 20000};
    arb_expr_plan_t plan;
    arb_t mid, half;

    arb_init(mid);
    arb_init(half);
    arb_one(half);
    arb_expr_plan_init(plan, f, 64);
    mag_set_d(e->excess, excess);

    ellipse_outcome outcome = ellipse_cover(e, &effort, plan, mid, half, 64);

    arb_expr_plan_clear(plan);
    arb_clear(mid);
    arb_clear(half);
    return outcome;
}

/* "cover": a pair of poles is found anywhere inside, and outside it shows in the bound. */
static void
check_cover(ellipse_t e, flint_rand_t state)
{
    double radius = 1 + exp2((double) test_randrange(state, -12, 8) / 2);
    double angle = acos(-1) * (double) test_randrange(state, 0, 16) / 16;
    double depth = n_randint(state, 2) ? 0.999 : (double) test_randrange(state, 0, 15) / 16;
    char text[TEST_FORMULA_SIZE];
    arb_expr_t f;

    arb_expr_init(f);
    for (int inside = 0; inside < 2; inside++)
    {
        double r = 1 + (radius - 1) * (inside ? depth : 1.5);
        double re = (r + 1 / r) / 2 * cos(angle), im = (r - 1 / r) / 2 * sin(angle);
        double x = (radius + 1 / radius) / 2 * cos(angle),
               y = (radius - 1 / radius) / 2 * sin(angle);

        snprintf(text, sizeof text, "1/((x-(%.17g))^2+(%.17g)^2)", re, im);
        test_formula_read(f, text);

        ellipse_outcome outcome = cover(e, f, radius - 1);

        CHECK_MSG((outcome == ELLIPSE_COVERED) == !inside, "%s, radius %g", text, radius);
        CHECK(mag_get_d(e->bound) >= 0.9999 / hypot(x - re, y - im) / hypot(x - re, y + im));
    }
    arb_expr_clear(f);
}

/* "centred sums": on a disc of radius 1, a lone power beyond the Taylor polynomial is as large as
   Cauchy's estimate allows, but for the corners of the square around the disc. */
static void
check_centred(flint_rand_t state)
{
    ellipse_centred_struct centred;
    arb_expr_t f;
    arb_t mid, half;
    acb_t z, plain, sharp;

    arb_expr_init(f);
    arb_init(mid);
    arb_init(half);
    acb_init(z);
    acb_init(plain);
    acb_init(sharp);
    arb_set_d(half, 0x1p-5);
    test_formula_read(f, "1/(x^17+1e-90*x+1e-80)");
    ellipse_centred_init(&centred, f, mid, half, 0, 64);
    CHECK(centred.length == 1);
    acb_set_d_d(z, (double) test_randrange(state, 1, 300) / 256, 0x1p-9);
    arb_expr_evaluate_acb(plain, f, z, 1, 200);
    arb_expr_plan_evaluate_acb(sharp, centred.plan, z, 1);
    CHECK(acb_is_finite(sharp) && acb_overlaps(plain, sharp));
    ellipse_centred_clear(&centred);
    arb_expr_clear(f);
    arb_clear(mid);
    arb_clear(half);
    acb_clear(z);
    acb_clear(plain);
    acb_clear(sharp);
}

/* "centred sums": no function fills a square as it does a disc, so the radius around a sum that
   vanishes is compared with the formula itself. */
static void
check_cauchy_term(flint_rand_t state)
{
    const double centre = (double) test_randrange(state, 16, 40) / 64, q = centre + 0x1p-6;
    ellipse_centred_struct centred;
    arb_expr_t f;
    arb_t mid, half;
    acb_t z;
    mag_t size;

    arb_expr_init(f);
    arb_init(mid);
    arb_init(half);
    acb_init(z);
    mag_init(size);
    arb_set_d(half, 0x1p-5);
    test_formula_read(f, "2*(sin(x)^2+cos(x)^2-1)");
    ellipse_centred_init(&centred, f, mid, half, 0, 128);
    CHECK(centred.length == 1);
    mag_one(size);
    acb_add_error_mag(z, size);
    arb_expr_evaluate_acb(z, f, z, 1, 128);
    acb_get_mag(size, z);
    acb_set_d(z, centre);
    mag_set_d(arb_radref(acb_realref(z)), 0x1p-6);
    arb_expr_plan_evaluate_acb(z, centred.plan, z, 1);

    const double ratio =
        mag_get_d(arb_radref(acb_realref(z))) / (mag_get_d(size) * pow(q, 17) / (1 - q));

    CHECK_MSG(0.999 < ratio && ratio < 1.001, "%g at %g", ratio, q);
    ellipse_centred_clear(&centred);
    arb_expr_clear(f);
    arb_clear(mid);
    arb_clear(half);
    acb_clear(z);
    mag_clear(size);
}

/* "tail" and "derivative", against the sums of Cauchy's estimates. */
static void
check_sums(ellipse_t e, flint_rand_t state)
{
    slong n = test_randrange(state, 0, 30);
    double excess = exp2((double) test_randrange(state, -6, 6)), tail = 0, slope = 0;
    mag_t bound, markov;

    mag_init(bound);
    mag_init(markov);
    mag_set_ui_2exp_si(e->excess, 1, ilogb(excess));
    mag_set_ui(e->bound, 3);
    for (slong k = n + 1; k < 4000; k++)
    {
        tail += 6 * pow(1 + excess, (double) -k);
        slope += 6 * pow(1 + excess, (double) -k) * (double) (k * k);
    }
    chebmodel_ellipse_tail(bound, e, n);
    CHECK(mag_get_d(bound) >= tail * (1 - 1e-12) && mag_get_d(bound) <= tail * 1.001);
    ellipse_markov(markov, e, n);
    mag_mul(bound, bound, markov);
    CHECK(mag_get_d(bound) >= slope * (1 - 1e-12) && mag_get_d(bound) <= 2.01 * slope);
    mag_clear(bound);
    mag_clear(markov);
}

TEST(bounds)
{
    ellipse_t e;

    mag_init(e->excess);
    mag_init(e->bound);
    for (slong i = 0; i < test_iterations(40); i++)
    {

        check_cover(e, state);
        check_centred(state);
        check_cauchy_term(state);
        check_sums(e, state);
    }
    mag_clear(e->excess);
    mag_clear(e->bound);
}
