/* See doc/proofs/interpolation.rst, "lower bound". */

#include <math.h>
#include "chebarb/approx.h"
#include "probe.h"

typedef struct
{
    chebarb_result_t res;
    chebarb_options_t opt;
    chebarb_reason_t why;
    const chebarb_candidate_struct * candidate;
} trial;

/* Approximates, or checks, on [0, 1]. */
static chebarb_status
run(trial * s, const char * text, slong degree, double tol)
{
    arb_expr_t f, a, b;

    arb_expr_init(f);
    arb_expr_init(a);
    arb_expr_init(b);
    test_formula_read(f, text);
    arb_expr_set_si(b, 1);
    s->opt->degree = degree;
    mag_set_d(s->opt->tol, tol);
    const chebarb_status status =
        s->candidate ? chebarb_approx_check(s->res, s->why, f, a, b, s->candidate, s->opt)
                     : chebarb_approx(s->res, s->why, f, a, b, s->opt);

    arb_expr_clear(f);
    arb_expr_clear(a);
    arb_expr_clear(b);
    return status;
}

/* Checks both bounds, and returns the upper one. */
static double
prove(trial * s, const char * text, slong degree, double tol)
{
    CHECK_MSG(run(s, text, degree, tol) == CHEBARB_SUCCESS, "%s: %s", text, s->why->message);
    const chebarb_function_struct * f = s->res->functions;
    const double seen = probe_chebmodel(f->fun->pieces, text, 0, 1), lower = mag_get_d(f->lower);

    CHECK(s->res->method == s->opt->method && mag_equal(f->bound, f->fun->pieces->err_sup));
    CHECK_MSG(lower <= 1.1 * seen + 1e-100 && (lower >= 0.9 * seen || seen < 1e-30), "%s: %g, %g",
              text, lower, seen);
    return mag_get_d(f->bound);
}

static void
check_goals(trial * s)
{
    CHECK(prove(s, "exp(1/cos(x))", 14, 0) < 3e-3);
    CHECK(arb_chebfun_degree(s->res->functions->fun) == 14);
    CHECK(prove(s, "exp(x)", 40, 0) < 1e-60);
    CHECK(prove(s, "(1e30 + sin(x)) - 1e30", 16, 0) < 1e-18);
    CHECK(prove(s, "x^3/3", 5, 0) < 1e-16);
    CHECK(prove(s, "floor(x/2 + 5/4)/3", 5, 0) < 1e-16);
    CHECK(arb_bits(s->res->functions->fun->pieces->poly->coeffs) < 200);
    CHECK(prove(s, "abs(x + 1)^3/3", 5, 0) < 1e-16);
    CHECK(arb_bits(s->res->functions->fun->pieces->poly->coeffs) < 200);
    CHECK(prove(s, "1e-30*cos(x)", -1, 0) < 0x1p-53 * 1e-30);
    CHECK(prove(s, "sin(x)^2 + cos(x)^2 - 1", -1, 0) < 1e-30);
    CHECK(prove(s, "sin(40*x)", -1, 1e-10) <= 1e-10);

    CHECK(prove(s, "log(2 + x)", -1, 1e-12) <= 1e-12);
    const slong least = arb_chebfun_degree(s->res->functions->fun);

    CHECK(prove(s, "log(2 + x)", least - 1, 0) > 0.99e-12);
    CHECK(run(s, "log(2 + x)", least - 1, 1e-12) && s->why->cause == CHEBARB_CAUSE_METHOD);
    CHECK(run(s, "sqrt(x)", -1, 1e-10) && s->why->cause == CHEBARB_CAUSE_METHOD);
    CHECK(run(s, "1/(x - 1/3)", -1, 1e-10) && s->why->cause == CHEBARB_CAUSE_DOMAIN);
    CHECK(run(s, "exp(x)", 5000, 0) && s->why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(run(s, "exp(x + [0 +/- 1e-6])", -1, 1e-9) && s->why->cause == CHEBARB_CAUSE_UNCERTAIN);
    CHECK(run(s, "exp(x + [0 +/- 1e-6])", -1, 0) == CHEBARB_SUCCESS);
    CHECK(mag_get_d(s->res->functions->bound) < 1e-5);
}

static void
check_slopes(trial * s)
{
    s->opt->slopes = 1;
    prove(s, "x^3*sin(x)/(2 + x) - exp(-x^2)", 30, 0);
    const arb_chebmodel_struct * slope = s->res->functions->slope->pieces;

    probe_chebmodel(
        slope, "(3*x^2*sin(x) + x^3*cos(x))/(2 + x) - x^3*sin(x)/(2 + x)^2 + 2*x*exp(-x^2)", 0, 1);
    CHECK(mag_get_d(slope->err_sup) < 1e-10 && !s->res->functions->zero_at_a);
    prove(s, "sqrt(x)", 10, 0);
    CHECK(mag_is_inf(s->res->functions->slope->pieces->err_sup) && s->res->functions->zero_at_a);
    s->opt->slopes = 0;
}

static void
check_candidate(trial * s)
{
    chebarb_candidate_t candidate;
    arb_expr_t poly;

    chebarb_candidate_init(candidate, 0, 0);
    arb_expr_init(poly);
    test_formula_read(poly, "1 + x + x^2/2");
    chebarb_candidate_append_expr(candidate, NULL, poly);
    s->candidate = candidate;
    CHECK_MSG(run(s, "exp(x)", -1, 0) == CHEBARB_SUCCESS, "%s", s->why->message);
    const double lower = mag_get_d(s->res->functions->lower);
    const double bound = mag_get_d(s->res->functions->bound);

    CHECK(lower <= exp(1) - 2.5 && exp(1) - 2.5 <= bound && bound <= 1.01 * lower);
    s->candidate = NULL;
    chebarb_candidate_clear(candidate);
    arb_expr_clear(poly);
}

TEST(drive)
{
    for (int method = CHEBARB_METHOD_INTERPOLATION; method <= CHEBARB_METHOD_TAYLOR; method++)
    {
        trial s = {.candidate = NULL};

        chebarb_result_init(s.res);
        chebarb_options_init(s.opt);
        s.opt->method = (chebarb_method) method;
        check_goals(&s);
        check_slopes(&s);
        check_candidate(&s);
        chebarb_result_clear(s.res);
        chebarb_options_clear(s.opt);
    }
}
