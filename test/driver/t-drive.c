/* The driver on models of one piece; see doc/proofs/driver.rst, "truncation". */

#include <string.h>
#include "rig.h"

static const char * const smooth[] = {"exp(x)",          "sin(20*x)",  "1/(1 + 4*x^2)",
                                      "1e700*cos(x)",    "log(2 + x)", "1e-700*exp(-9*x^2)",
                                      "1 + 1e-40*sin(x)"};
#define NUM_SMOOTH 7

static slong
degree_of(const rig * r, slong i)
{
    return arb_chebfun_degree(r->res->functions[i].fun);
}

/* The tolerance is kept, and a tenth less of it would not be met at the next lower degree. */
static void
check_tolerance(flint_rand_t state)
{
    rig r;
    mag_t tol;

    rig_init(&r, smooth[n_randint(state, 3)]);
    r.texts[1] = "1e30*log(2 + x)";
    r.side = n_randint(state, 2) ? 1 : -1;
    r.opt->ratio = n_randint(state, 2) ? 1.1 : 1.001;
    mag_set_ui_2exp_si(r.opt->tol, test_randrange(state, 64, 127), -test_randrange(state, 10, 90));
    mag_init_set(tol, r.opt->tol);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.calls <= 2);
    for (slong i = 0; i < 2; i++)
    {
        rig_check(&r, i, r.opt->ratio);
        CHECK(mag_get_d(r.res->functions[i].bound) <= (1 - 0x1p-9) * mag_get_d(tol));
    }

    r.texts[1] = NULL;
    r.opt->degree = degree_of(&r, 0);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    r.opt->degree = degree_of(&r, 0) - 2;
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && strstr(r.why->message, "needs degree"));
    mag_zero(r.opt->tol);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(mag_get_d(r.res->functions->bound) > 0.9 * mag_get_d(tol));
    mag_clear(tol);
    rig_clear(&r);
}

static void
check_degree(const char * text, slong degree)
{
    rig r;

    rig_init(&r, text);
    r.opt->degree = degree;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK_MSG(r.calls <= 4, "%s at degree %ld: %ld calls", text, (long) degree, (long) r.calls);
    CHECK(degree_of(&r, 0) <= degree && degree_of(&r, 0) >= degree - 1);
    rig_check(&r, 0, 1.061);
    rig_clear(&r);
}

static void
check_default(const char * text)
{
    mag_t lower, size;
    rig r;

    mag_init(lower);
    mag_init(size);
    rig_init(&r, text);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    rig_check(&r, 0, 1.061);
    arb_chebmodel_norm_sup(lower, size, r.res->functions->fine->pieces, 1.001);
    mag_div(size, r.res->functions->bound, lower);
    CHECK(mag_get_d(size) <= 0x1p-53 && (degree_of(&r, 0) == 0 || mag_get_d(size) > 0x1p-66));
    mag_clear(lower);
    mag_clear(size);
    rig_clear(&r);
}

/* The remainder is as large as the tail, and adds to it or takes from it in full. */
static void
check_wide_remainder(flint_rand_t state)
{
    rig r;

    rig_init(&r, "exp(x)");
    r.opt->degree = 4;
    r.bent = 5;
    r.floor = 2e-4;
    r.side = n_randint(state, 2) ? 1 : -1;
    r.in_radius = (int) n_randint(state, 2);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.calls == 1);
    rig_check(&r, 0, 0);

    r.opt->degree = -1;
    mag_set_d(r.opt->tol, 5.5e-4);
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS);
    CHECK(mag_cmp(r.res->functions->bound, r.opt->tol) <= 0);
    rig_check(&r, 0, 0);
    rig_clear(&r);
}

/* An error that never shows is given up on. */
static void
check_exact(const char * text, slong degree)
{
    for (int mode = 0; mode < 3; mode++)
    {
        rig r;

        rig_init(&r, text);
        r.opt->degree = mode == 1 ? 1000 : -1;
        mag_set_d(r.opt->tol, mode == 2 ? 1e-20 : 0);
        CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.calls <= 4);
        CHECK_MSG(degree_of(&r, 0) <= degree + (mode == 1 ? 8 : 0), "%s, %d", text, mode);
        CHECK(mag_cmp_2exp_si(r.res->functions->bound, mode == 1 ? -600 : -180) < 0);
        rig_check(&r, 0, 0);
        rig_clear(&r);
    }
}

static int
cancel(void * param, const char * stage, slong done, slong total)
{
    return param == NULL && stage != NULL && done >= total;
}

static void
check_setbacks(void)
{
    rig r;

    rig_init(&r, "exp(x)");
    r.floor = 1e-6;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && mag_get_d(r.res->functions->bound) < 1.1e-6);
    rig_check(&r, 0, 0);
    mag_set_d(r.opt->tol, 1e-9);
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && r.why->cause == CHEBARB_CAUSE_UNCERTAIN);
    CHECK_MSG(strstr(r.why->message, "1.01e-6") != NULL, "%s", r.why->message);
    r.final = 0;
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && r.why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(r.calls == 2);
    r.failing_call = 2;
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && strstr(r.why->message, "the rig broke"));
    r.failing_call = 1;
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && r.why->cause == CHEBARB_CAUSE_METHOD);

    /* Only the ratio is lost when a later round fails, or the limits forbid one. */
    mag_zero(r.opt->tol);
    r.floor = 0;
    r.failing_call = 2;
    r.opt->degree = 40;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.res->functions->fine->length == 1);
    rig_check(&r, 0, 0);
    r.failing_call = 0;
    r.opt->degree = 1000000;
    CHECK(rig_drive(&r, NULL) == CHEBARB_SUCCESS && r.calls <= 3);
    CHECK(mag_is_zero(r.res->functions->lower));
    r.opt->progress = cancel;
    CHECK(rig_drive(&r, NULL) == CHEBARB_UNPROVED && r.why->cause == CHEBARB_CAUSE_CANCELLED);
    rig_clear(&r);
}

TEST(drive)
{
    for (slong iter = 0; iter < test_iterations(20); iter++)
    {
        check_tolerance(state);
        check_degree(smooth[iter % NUM_SMOOTH], test_randrange(state, 0, 120));
        check_wide_remainder(state);
    }
    for (slong i = 0; i < NUM_SMOOTH; i++)
        check_default(smooth[i]);
    check_degree("1/(1 + 400*x^2)", 1500);
    check_exact("x^3/3 - x", 3);
    check_exact("sin(x - pi) + sin(x)", -1);
    check_exact("0", -1);
    check_setbacks();
}
