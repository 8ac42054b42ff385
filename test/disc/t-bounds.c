/* Each bound, where it is nearly attained; see doc/proofs/disc.rst, "majorant", "interpolation" and
   "clusters". */

#include "disc/disc.h"
#include "disc/fixture.h"

#define PREC FIXTURE_PREC

static void
pencil_init(disc_pencil_t res, chebarb_job_t job, fixture * f)
{
    acb_expr_t zero;

    acb_expr_init(zero);
    CHECK(!chebarb_job_start(job, f->why, NULL) && !disc_pencil_init(res, f->problem, zero, job));
    acb_expr_clear(zero);
}

/* The bound around k is from 1 to `slack` times the determinant at k + 1/64, the formula's value.
 */
static void
check_majorant(const char * text, const char * formula, slong k, double slack)
{
    disc_circle circle;
    disc_pencil_t pencil;
    chebarb_job_t job;
    mag_t bound, truth;
    fixture f;

    fixture_init(&f, "%s", text);
    pencil_init(pencil, job, &f);
    mag_init(bound);
    mag_init(truth);
    acb_init(circle.centre);
    fixture_value(circle.centre, &f, formula, k);
    acb_get_mag_lower(truth, circle.centre);
    acb_set_si(circle.centre, k);
    mag_init(circle.radius);
    mag_set_ui_2exp_si(circle.radius, 1, -6);
    disc_majorant(bound, pencil, &circle, job);
    mag_div(bound, bound, truth);
    CHECK_MSG(mag_get_d(bound) >= 1 && mag_get_d(bound) <= slack, "%s, %ld: %g", text, (long) k,
              mag_get_d(bound));
    acb_clear(circle.centre);
    mag_clear(circle.radius);
    mag_clear(bound);
    mag_clear(truth);
    disc_pencil_clear(pencil);
    fixture_clear(&f);
}

/* The function (u / 8)^n is 8^-n at the roots of unity, and the opposite halfway between them. */
static void
check_aliasing(slong n)
{
    mag_t error, bound, ratio;

    mag_init(error);
    mag_init(bound);
    mag_init(ratio);
    mag_set_ui(bound, 4);
    mag_set_ui_2exp_si(ratio, 1, -3);
    disc_aliasing_error(error, bound, ratio, n);
    mag_mul_2exp_si(error, error, 3 * n - 2);
    CHECK(mag_get_d(error) >= 2 / (1 - 0.125) && mag_get_d(error) < 2.3);
    mag_clear(error);
    mag_clear(bound);
    mag_clear(ratio);
}

/* The determinant is exp(lambda) - 2; its modulus is within the error of the product's. */
static void
check_model(flint_rand_t state)
{
    const slong accuracy = test_randrange(state, 1, 14);
    disc_pencil_t pencil;
    disc_model model;
    chebarb_job_t job;
    arb_t product, size;
    acb_t z, t;
    fixture f;

    fixture_init(&f, "y' = lambda*y; y(1) = 2*y(0); x in [0, 1]");
    pencil_init(pencil, job, &f);
    disc_model_init(&model);
    arb_init(product);
    arb_init(size);
    acb_init(z);
    acb_init(t);
    mag_set_ui(model.circle.radius, 2);
    CHECK(!disc_model_fit(&model, pencil, accuracy, job));
    CHECK(mag_cmp_2exp_si(model.error, 4 - accuracy) < 0);
    for (slong k = 0; k < 16; k++)
    {
        fixture_value(z, &f, "2*exp(i*k*pi/8)", k);
        arb_zero(product);
        arf_set_mag(arb_midref(product), model.lead);
        mag_mul_2exp_si(arb_radref(product), model.lead, -24);
        for (slong j = 0; j < model.degree; j++)
        {
            acb_sub(t, z, model.roots + j, PREC);
            acb_abs(size, t, PREC);
            arb_mul(product, product, size, PREC);
        }
        acb_exp(t, z, PREC);
        acb_sub_ui(t, t, 2, PREC);
        acb_abs(size, t, PREC);
        arb_add_error_mag(product, model.error);
        CHECK(arb_overlaps(product, size));
    }
    arb_clear(product);
    arb_clear(size);
    acb_clear(z);
    acb_clear(t);
    disc_model_clear(&model);
    disc_pencil_clear(pencil);
    fixture_clear(&f);
}

/* 3 z^m, moved by the error 3 d^m, has roots of modulus d. */
static void
check_cluster(flint_rand_t state)
{
    const slong m = test_randrange(state, 1, 4);
    const double d = (double) test_randrange(state, 100, 1000) / 1e6;
    disc_cluster clusters[4] = {{.count = 0}};
    disc_model model;
    mag_t least;

    disc_model_init(&model);
    mag_init(least);
    mag_set_ui_2exp_si(least, 1, -40);
    mag_one(model.circle.radius);
    model.degree = m;
    model.roots = _acb_vec_init(m + 1);
    mag_set_ui(model.lead, 3);
    mag_set_d(model.error, d);
    mag_pow_ui(model.error, model.error, m);
    mag_mul_ui(model.error, model.error, 3);
    CHECK(disc_isolate(clusters, &model, least, 0) == 1 && clusters->count == m);
    CHECK(mag_get_d(clusters->circle.radius) > d && mag_get_d(clusters->circle.radius) < 2.01 * d);
    mag_set_ui(model.error, 4);
    CHECK(disc_isolate(clusters, &model, least, 0) == -1);
    acb_clear(clusters->circle.centre);
    mag_clear(clusters->circle.radius);
    mag_clear(least);
    disc_model_clear(&model);
}

TEST(bounds)
{
    for (slong i = 0; i < test_iterations(10); i++)
    {
        const slong k = test_randrange(state, 1, 20);

        check_majorant("y' = lambda*y; 3*y(1) + y(0) = 0; x in [0, 1]", "3*exp(k + 1/64) + 1", k,
                       1.01);
        check_majorant("2*y'' = lambda*y; y(0) = 0; y(2) = 0; x in [0, 2]",
                       "sinh(2*sqrt(k/2 + 1/128))/sqrt(k/2 + 1/128)", k, 1.01);
        check_majorant("y' = lambda*y; lambda*y'(1) = 0; x in [0, 1]", "(k + 1/64)^2*exp(k + 1/64)",
                       k, 1.01);
        check_majorant("y' = lambda*if(x < 1/2, 0, 2)*y; y(1) = 0; x in [0, 1]", "exp(k + 1/64)", k,
                       20);
        check_aliasing(k);
        check_model(state);
        check_cluster(state);
    }
}
