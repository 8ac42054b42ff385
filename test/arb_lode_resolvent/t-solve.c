/* An operator serves further values, right-hand sides and candidates, without a new proof of
 * itself. */

#include "arb_lode_resolvent/resolvent.h"
#include "support/solutions.h"

static void
check_solution(arb_lode_resolvent_t op, const char * solution, const chebarb_options_t opt)
{
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_result_init(res);
    CHECK_MSG(arb_lode_resolvent_solve(res, why, op, opt) == CHEBARB_SUCCESS, "%s", why->message);
    known_check_text(res->functions, solution, opt->piecewise ? 0 : 1.1);
    CHECK(mag_cmp(res->functions->bound, opt->tol) <= 0);
    chebarb_result_clear(res);
}

static void
check_candidate(arb_lode_resolvent_t op, const char * solution)
{
    chebarb_candidate_t candidate;
    chebarb_result_t res;
    arb_expr_t poly;

    chebarb_candidate_init(candidate, 0, 0);
    chebarb_result_init(res);
    arb_expr_init(poly);
    known_expr(poly, "x^2/3 - 1");
    chebarb_candidate_append_expr(candidate, NULL, poly);
    CHECK(arb_lode_resolvent_check(res, NULL, op, candidate, 1, NULL) == CHEBARB_SUCCESS);
    known_check_text(res->functions, solution, 1.01);
    chebarb_candidate_clear(candidate);
    chebarb_result_clear(res);
    arb_expr_clear(poly);
}

TEST(solve)
{
    arb_lode_resolvent_t op;
    chebarb_options_t opt;
    chebarb_result_t model;
    arb_lode_t ode;
    arb_expr_t f;

    chebarb_options_init(opt);
    chebarb_result_init(model);
    arb_lode_init(ode, 0);
    arb_expr_init(f);
    mag_set_ui_2exp_si(opt->tol, 1, -60);
    known_lode(ode, "y''/(2 + x) - 2500*y/(2 + x) = 0; y(0) = 1; y(1) = exp(-50); x in [0, 1]");
    arb_lode_resolvent_init(op, ode);
    check_solution(op, "exp(-50*x)", opt);

    const piece_struct * const first = op->state->pieces[0];

    known_expr(f, "1");
    CHECK(arb_lode_resolvent_set_value(op, NULL, 1, f) == CHEBARB_SUCCESS);
    CHECK(arb_lode_resolvent_set_value(op, NULL, 2, f) == CHEBARB_INVALID);
    check_solution(op, "cosh(50*(x - 1/2))/cosh(25)", opt);
    check_candidate(op, "cosh(50*(x - 1/2))/cosh(25)");

    known_expr(f, "-(2500 + 4*pi^2)*cos(2*pi*x)/(2 + x)");
    CHECK(arb_lode_resolvent_set_rhs(op, NULL, 0, f) == CHEBARB_SUCCESS);
    CHECK(arb_lode_resolvent_set_rhs(op, NULL, 1, f) == CHEBARB_INVALID);
    check_solution(op, "cos(2*pi*x)", opt);
    mag_set_ui_2exp_si(opt->tol, 1, -300);
    check_solution(op, "cos(2*pi*x)", opt);

    CHECK(chebarb_approx(model, NULL, f, ode->a, ode->b, opt) == CHEBARB_SUCCESS);
    CHECK(arb_lode_resolvent_set_rhs_chebfun(op, NULL, 0, model->functions->fun) ==
          CHEBARB_SUCCESS);
    mag_set_ui_2exp_si(opt->tol, 1, -200);
    check_solution(op, "cos(2*pi*x)", opt);
    CHECK(op->state->count > 1 && op->state->pieces[0] == first);

    opt->method = CHEBARB_METHOD_PICARD;
    CHECK(arb_lode_resolvent_solve(model, NULL, op, opt) == CHEBARB_INVALID);

    arb_lode_resolvent_clear(op);
    chebarb_options_clear(opt);
    chebarb_result_clear(model);
    arb_lode_clear(ode);
    arb_expr_clear(f);
}
