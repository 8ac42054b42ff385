/* See doc/proofs/galerkin.rst, "integral transforms" and "general conditions". */

#include <string.h>
#include "arb_lode_galerkin/sample.h"

static chebarb_cause
solve(chebarb_result_t res, const arb_lode_t ode, arb_lode_galerkin_transform transform,
      const chebarb_options_t opt)
{
    arb_lode_galerkin_params_t params;
    arb_lode_galerkin_t op;
    chebarb_reason_t why;

    arb_lode_galerkin_params_init(params);
    arb_lode_galerkin_init(op);
    params->transform = transform;
    params->max_n = 2000;

    chebarb_status status = arb_lode_galerkin_set_lode(op, why, ode, params, opt);
    if (!status)
        status = arb_lode_galerkin_solve(res, why, op, opt);
    arb_lode_galerkin_clear(op);
    return status ? why->cause : CHEBARB_CAUSE_NONE;
}

/* Every derivative of a polynomial solution, by the sample's transform. */
static void
check_polynomial(flint_rand_t state, chebarb_result_t res, const chebarb_options_t opt)
{
    arb_expr_t exact;
    sample s;

    arb_expr_init(exact);
    sample_init(&s, state);
    CHECK(!solve(res, s.ode, s.params->transform, opt));
    for (const chebarb_function_struct * f = res->functions; f < res->functions + res->length; f++)
    {
        arb_expr_set_fmpq_poly(exact, s.exact + f->unknown);
        known_check_holds(f->fine, exact, 1000);
        CHECK(mag_cmp(f->bound, opt->tol) <= 0);
        fmpq_poly_derivative(s.exact + f->unknown, s.exact + f->unknown);
        arb_expr_set_fmpq_poly(exact, s.exact + f->unknown);
        if (f->derivative < s.orders[f->unknown])
            known_check_holds(f->slope, exact, 1000);
    }
    sample_clear(&s);
    arb_expr_clear(exact);
}

/* Any coefficients and conditions. Returns 0 if the problem is too stiff for the method. */
static int
check_general(flint_rand_t state, chebarb_result_t res, const chebarb_options_t opt)
{
    known_problem problem;

    known_problem_init(&problem, state);

    const chebarb_cause cause = solve(res, problem.ode, ARB_LODE_GALERKIN_AUTOMATIC, opt);
    CHECK(cause == CHEBARB_CAUSE_NONE || cause == CHEBARB_CAUSE_LIMIT);
    for (slong i = 0; !cause && i < res->length; i++)
    {
        const chebarb_function_struct * f = res->functions + i;
        known_check(f, problem.exact[f->unknown] + f->derivative, 1.1);
        CHECK(mag_cmp(f->bound, opt->tol) <= 0);
    }
    known_problem_clear(&problem);
    return !cause;
}

static void
check_texts(chebarb_result_t res, chebarb_options_t opt)
{
    arb_lode_t ode;

    arb_lode_init(ode, 1);
    known_lode(ode, "y'' = -y; y(0) = 0; y(pi) = 0; x in [0, pi]");
    CHECK(solve(res, ode, ARB_LODE_GALERKIN_AUTOMATIC, opt) == CHEBARB_CAUSE_SINGULAR);

    known_lode(ode, "y'' = -y; y(0) = 0; y(pi - 1e-60) = 1e-60; x in [0, pi]");
    CHECK(!solve(res, ode, ARB_LODE_GALERKIN_AUTOMATIC, opt));
    known_check_text(res->functions, "1e-60/sin(1e-60)*sin(x)", 1.1);

    /* The bound holds for the extreme data, and is close to their spread. */
    known_lode(ode, "y'' = -y; y(1) = 0; y'(1) = [1 +/- 1e-3]; x in [0, 9]");
    CHECK(!solve(res, ode, ARB_LODE_GALERKIN_DERIVATIVE, opt));
    known_check_text(res->functions, "1.001*sin(x - 1)", 0);
    known_check_text(res->functions, "0.999*sin(x - 1)", 0);
    CHECK(mag_get_d(res->functions->bound) < 1.1e-3);

    known_lode(ode, "y'' + [2 +/- 1e-9]*y' = 0; y(0) = 1; y'(0) = -2; x in [0, 1]");
    CHECK(!solve(res, ode, ARB_LODE_GALERKIN_FUNCTION, opt));
    known_check_text(res->functions, "1 + 2*(exp(-2.000000001*x) - 1)/2.000000001", 0);
    CHECK(mag_get_d(res->functions->bound) < 1e-7);

    opt->method = CHEBARB_METHOD_GALERKIN;
    mag_set_ui_2exp_si(opt->tol, 1, -1000);
    known_lode(ode, "y' = cos(x)*y; y(2) = exp(sin(2)); x in [0, 2]");
    CHECK(!arb_lode_solve(res, NULL, ode, opt) && res->method == CHEBARB_METHOD_GALERKIN);
    known_check_text(res->functions, "exp(sin(x))", 1.1);
    CHECK(strcmp(chebarb_result_detail(res, "transform"), "\"function\"") == 0);
    CHECK(chebarb_result_detail(res, "n") && chebarb_result_detail(res, "lipschitz"));
    CHECK(chebarb_result_detail(res, "h") && chebarb_result_detail(res, "d"));
    arb_lode_clear(ode);
}

/* A tolerance past the limit on the precision, and a solution that would fill any memory. */
static void
check_limits(chebarb_result_t res)
{
    chebarb_options_t opt;
    chebarb_reason_t why;
    arb_lode_t ode;

    chebarb_options_init(opt);
    arb_lode_init(ode, 1);
    known_lode(ode, "y' = y; y(0) = 1; x in [0, 1]");
    opt->method = CHEBARB_METHOD_GALERKIN;
    mag_set_ui_2exp_si(opt->tol, 1, -30000000);
    CHECK(arb_lode_solve(res, why, ode, opt) && why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(strstr(why->message, "the tolerance needs") != NULL);

    opt->max_prec = CHEBARB_PREC_LIMIT;
    CHECK(arb_lode_solve(res, why, ode, opt) && why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(strstr(why->message, "a candidate of degree") != NULL);
    arb_lode_clear(ode);
    chebarb_options_clear(opt);
}

TEST(solve)
{
    chebarb_result_t res;
    chebarb_options_t opt;

    chebarb_result_init(res);
    chebarb_options_init(opt);
    check_texts(res, opt);
    check_limits(res);

    opt->derivatives = opt->slopes = 1;
    for (slong iter = 0; iter < test_iterations(40); iter++)
    {
        mag_set_ui_2exp_si(opt->tol, 1, -test_randrange(state, 10, 200));
        check_polynomial(state, res, opt);
    }

    const slong count = test_iterations(8) + 4;
    slong solved = 0;
    for (slong iter = 0; iter < count; iter++)
    {
        mag_set_ui_2exp_si(opt->tol, 1, -test_randrange(state, 10, 70));
        solved += check_general(state, res, opt);
    }
    CHECK(2 * solved >= count);
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
}
