/* Each bound, on data that come close to attaining it:
   see doc/proofs/ellipse.rst, "cover";
   see doc/proofs/ellipse.rst, "centred sums";
   see doc/proofs/ellipse.rst, "tail";
   see doc/proofs/ellipse.rst, "node values";
   see doc/proofs/ellipse.rst, "interpolation";
   see doc/proofs/ellipse.rst, "oversampling";
   see doc/proofs/ellipse.rst, "derivative". */

#include <math.h>
#include "arb_chebmodel/ellipse.h"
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

    ellipse_outcome outcome = arb_chebmodel_ellipse_cover(e, &effort, plan, mid, half, 64);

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
    arb_chebmodel_centred_init(&centred, f, mid, half, 0, 64);
    CHECK(centred.length == 1);
    acb_set_d_d(z, (double) test_randrange(state, 1, 300) / 256, 0x1p-9);
    arb_expr_evaluate_acb(plain, f, z, 1, 200);
    arb_expr_plan_evaluate_acb(sharp, centred.plan, z, 1);
    CHECK(acb_is_finite(sharp) && acb_overlaps(plain, sharp));
    arb_chebmodel_centred_clear(&centred);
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
    arb_chebmodel_centred_init(&centred, f, mid, half, 0, 128);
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
    arb_chebmodel_centred_clear(&centred);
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
    arb_chebmodel_ellipse_tail(bound, e, n);
    CHECK(mag_get_d(bound) >= tail * (1 - 1e-12) && mag_get_d(bound) <= tail * 1.001);
    arb_chebmodel_ellipse_markov(markov, e, n);
    mag_mul(bound, bound, markov);
    CHECK(mag_get_d(bound) >= slope * (1 - 1e-12) && mag_get_d(bound) <= 2.01 * slope);
    mag_clear(bound);
    mag_clear(markov);
}

/* Models g from samples that are all 0 +/- radius, with the given tail beyond degree m, and checks
   the remainders against g's norms; `loss` is how much larger the l1 one may be. */
static void
check_hidden(const arb_chebpoly_t g, slong n, slong m, const mag_t radius, ulong tail, double loss)
{
    ellipse_samples_struct s = {.values = _arb_vec_init(n + 1), .n = n, .prec = 64};
    arb_chebmodel_t model;
    ellipse_t e;
    mag_t lower, upper, tol;

    arb_chebmodel_init(model);
    mag_init(lower);
    mag_init(upper);
    mag_init(tol);
    mag_init(e->excess);
    mag_init(e->bound);
    *s.size = *s.noise = *radius;
    for (slong j = 0; j <= n; j++)
        mag_set(arb_radref(s.values + j), radius);
    mag_one(e->excess);
    mag_set_ui_2exp_si(e->bound, tail, m - 1);
    if (m == n)
        arb_chebmodel_samples_interpolate(model, &s, e, tol);
    else
        arb_chebmodel_samples_fit(model, &s, m, e, tol);
    CHECK(model->poly->length == 0);
    arb_chebpoly_norm_sup(lower, upper, g, 1.001);
    CHECK(mag_cmp(lower, model->err_sup) <= 0);
    CHECK(4 * m > n || mag_get_d(model->err_sup) <= 1.09 * mag_get_d(upper));
    arb_chebpoly_norm_l1_lower(lower, g);
    CHECK(mag_cmp(lower, model->err_l1) <= 0);
    CHECK(mag_get_d(model->err_l1) <= loss * mag_get_d(lower));
    _arb_vec_clear(s.values, n + 1);
    arb_chebmodel_clear(model);
    mag_clear(lower);
    mag_clear(upper);
    mag_clear(tol);
    mag_clear(e->excess);
    mag_clear(e->bound);
}

/* "interpolation" and "oversampling": T_k - T_j vanishes on the nodes if k + j = 2n. */
static void
check_aliases(slong n)
{
    arb_chebpoly_t g;
    mag_t zero;

    arb_chebpoly_init(g);
    mag_init(zero);
    arb_chebpoly_set_coeff_si(g, 2 * n, 1);
    arb_chebpoly_set_coeff_si(g, 0, -1);
    check_hidden(g, n, n, zero, 1, 1.001);
    check_hidden(g, n, 0, zero, 1, 1.001);
    arb_chebpoly_clear(g);
    mag_clear(zero);
}

/* "node values" and "oversampling": random signs spread a small function over all coefficients. */
static void
check_signs(flint_rand_t state, slong n, slong m)
{
    arb_ptr values = _arb_vec_init(n + 1);
    arb_chebpoly_t g;
    mag_t radius;

    arb_chebpoly_init(g);
    mag_init(radius);
    for (slong j = 0; j <= m; j++)
        arb_set_si(values + j, n_randint(state, 2) ? 1 : -1);
    arb_chebpoly_interpolate(g, values, m, 64);
    arb_chebpoly_evaluate_nodes(values, g, n, 64);
    _arb_vec_get_mag(radius, values, n + 1);
    check_hidden(g, n, m, radius, 0, m == n ? 1.7 : 5);
    _arb_vec_clear(values, n + 1);
    arb_chebpoly_clear(g);
    mag_clear(radius);
}

/* "oversampling": 1 - 4 T_2 is 3 in size on four nodes, and 5 between them. */
static void
check_overshoot(void)
{
    arb_chebpoly_t g;
    mag_t radius;

    arb_chebpoly_init(g);
    mag_init(radius);
    arb_chebpoly_set_coeff_si(g, 0, 1);
    arb_chebpoly_set_coeff_si(g, 2, -4);
    mag_set_ui(radius, 3);
    check_hidden(g, 3, 2, radius, 0, 1.35);
    arb_chebpoly_clear(g);
    mag_clear(radius);
}

TEST(ellipse)
{
    ellipse_t e;

    check_overshoot();

    mag_init(e->excess);
    mag_init(e->bound);
    for (slong i = 0; i < test_iterations(40); i++)
    {
        slong n = WORD(64) << n_randint(state, 2);

        check_cover(e, state);
        check_centred(state);
        check_cauchy_term(state);
        check_sums(e, state);
        check_aliases(n);
        check_signs(state, n, n);
        check_signs(state, n, n - 1);
        check_signs(state, n, n / 4);
    }
    mag_clear(e->excess);
    mag_clear(e->bound);
}
