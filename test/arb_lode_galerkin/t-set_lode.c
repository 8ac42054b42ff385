#include <string.h>
#include "arb_lode_galerkin/sample.h"

#define AIRY "y'' = x*y; y(0) = 1; y'(0) = 0; "
#define COUPLED "u' = -x^5*v; v' = x^4*u; u(0) = 1; v(0) = 0; x in [0, 3]"

/* Returns the cause of failure, if there is one; params go back to the defaults. */
static chebarb_cause
build(arb_lode_galerkin_t op, const char * text, arb_lode_galerkin_params_t params,
      const chebarb_options_t opt)
{
    chebarb_reason_t why = {{.cause = CHEBARB_CAUSE_NONE}};
    arb_lode_t ode;

    arb_lode_init(ode, 1);
    known_lode(ode, text);

    const chebarb_status status = arb_lode_galerkin_set_lode(op, why, ode, params, opt);
    CHECK((status == CHEBARB_SUCCESS) == (op->state != NULL));
    CHECK(status == CHEBARB_SUCCESS || strlen(why->message) > 10);
    arb_lode_clear(ode);
    arb_lode_galerkin_params_init(params);
    return status ? why->cause : CHEBARB_CAUSE_NONE;
}

static double
radius(const arb_lode_galerkin_t op, mag_srcptr matrix)
{
    mag_t t;
    mag_init(t);
    arb_perov_spectral_radius(t, matrix, op->p);

    const double res = mag_get_d(t);
    mag_clear(t);
    return res;
}

static void
check_choices(arb_lode_galerkin_t op, arb_lode_galerkin_params_t params)
{
    /* Bréhard, Brisebarre and Joldeş (2018) report 0.128 at n = 72. */
    params->transform = ARB_LODE_GALERKIN_DERIVATIVE;
    params->n = 72;
    params->dense = 1;
    CHECK(!build(op, AIRY "x in [-10, 0]", params, NULL));
    CHECK(op->n == 72 && op->d == 72 && op->transform == ARB_LODE_GALERKIN_DERIVATIVE);
    CHECK(radius(op, op->lipschitz) < 0.2 && radius(op, op->approximation) < 1e-8);

    params->n = 500;
    params->h = 7;
    params->d = 150;
    CHECK(!build(op, COUPLED, params, NULL));
    CHECK(op->n == 500 && op->h == 7 && op->d == 150 && op->p == 2);
    CHECK(op->transform == ARB_LODE_GALERKIN_FUNCTION);

    params->ratio = 1.2;
    CHECK(!build(op, COUPLED, params, NULL));
    CHECK(radius(op, op->lipschitz) < 0.2 / 2.2 && op->h + 2 * op->d < op->n / 2);

    /* The published matrices are in the unknowns' own units. */
    CHECK(!build(op, "u' = 1e40*v; v' = -u/1e40; u(0) = 1; v(0) = 0; x in [0, 9]", params, NULL));
    CHECK(radius(op, op->lipschitz) < 0.5 && mag_get_d(op->truncation + 1) > 1e38);
    CHECK(mag_get_d(op->lipschitz + 2) < 1e-39 && radius(op, op->coefficients) < 1e-9);
}

/* The status for y^(order) = y, with zero initial values. */
static chebarb_status
build_of_order(arb_lode_galerkin_t op, slong order)
{
    arb_lode_t ode;
    arb_expr_t zero, c;

    arb_lode_init(ode, 1);
    arb_expr_init(zero);
    arb_expr_init(c);
    arb_expr_set_si(c, 1);
    arb_lode_add_term(ode, 0, 0, order, c);
    arb_expr_set_si(c, -1);
    arb_lode_add_term(ode, 0, 0, 0, c);
    for (slong k = 0; k < order; k++)
        arb_lode_add_value(ode, 0, k, c, zero);

    const chebarb_status status = arb_lode_galerkin_set_lode(op, NULL, ode, NULL, NULL);
    arb_lode_clear(ode);
    arb_expr_clear(zero);
    arb_expr_clear(c);
    return status;
}

static int
cancel(void * param, const char * stage, slong done, slong total)
{
    (void) stage;
    (void) done;
    (void) total;
    return --*(slong *) param < 0;
}

static void
check_refusals(arb_lode_galerkin_t op, arb_lode_galerkin_params_t params)
{
    static const struct
    {
        const char * text;
        chebarb_cause cause;
    } cases[] = {
        {AIRY "x in [0, 50]", CHEBARB_CAUSE_LIMIT},
        {"y' = 1e400*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_LIMIT},
        {"x*y' = y; y(1) = 1; x in [-1, 1]", CHEBARB_CAUSE_DOMAIN},
        {"y' = y/x; y(1) = 1; x in [-1, 1]", CHEBARB_CAUSE_DOMAIN},
        {"u' + v' = u; u' + v' = v; u(0) = 1; v(0) = 1; x in [0, 1]", CHEBARB_CAUSE_DOMAIN},
        {"y' = [0 +/- 5]*y; y(0) = 1; x in [0, 1]", CHEBARB_CAUSE_UNCERTAIN},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK_MSG(build(op, cases[i].text, params, NULL) == cases[i].cause, "%s", cases[i].text);

    CHECK(build_of_order(op, 50) == CHEBARB_SUCCESS);
    CHECK(build_of_order(op, 51) == CHEBARB_UNPROVED);

    params->n = 20;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_LIMIT);
    params->n = 2;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_LIMIT);
    params->n = WORD_MAX;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_LIMIT);
    params->max_n = 40;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_LIMIT);
    params->max_entries = 150000;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_LIMIT);
    params->h = params->d = 3;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_METHOD);
    params->transform = ARB_LODE_GALERKIN_FUNCTION;
    CHECK(build(op, "y'' = sin(x)*y'; y(0) = 1; y'(0) = 1; x in [0, 1]", params, NULL) ==
          CHEBARB_CAUSE_METHOD);
    params->ratio = 1;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_INPUT);
    params->h = -2;
    CHECK(build(op, COUPLED, params, NULL) == CHEBARB_CAUSE_INPUT);
}

/* Cancels at each tick in turn, until the work gets through. */
static void
check_cancelling(arb_lode_galerkin_t op, arb_lode_galerkin_params_t params)
{
    chebarb_cause cause = CHEBARB_CAUSE_CANCELLED;
    chebarb_options_t opt;
    slong left, ticks = 0;

    chebarb_options_init(opt);
    opt->progress = cancel;
    opt->progress_param = &left;
    for (; cause == CHEBARB_CAUSE_CANCELLED; ticks++)
    {
        left = ticks;
        cause = build(op, AIRY "x in [-10, 0]", params, opt);
    }
    CHECK(cause == CHEBARB_CAUSE_NONE && ticks > 4);
    chebarb_options_clear(opt);
}

TEST(set_lode)
{
    arb_lode_galerkin_params_t params;
    arb_lode_galerkin_t op;

    arb_lode_galerkin_params_init(params);
    arb_lode_galerkin_init(op);
    check_choices(op, params);
    check_refusals(op, params);
    check_cancelling(op, params);
    arb_lode_galerkin_clear(op);
}
