#include "support/solutions.h"

/* y' is a step at 1/3, where no piece of the solver can end, plus a far smaller term. */
TEST(add_rhs_chebfun)
{
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;
    arb_chebfun_t step;
    arb_lode_t ode;
    arb_expr_t tiny;
    fmpq_t end;
    arb_t one;

    chebarb_options_init(opt);
    chebarb_result_init(res);
    arb_chebfun_init(step);
    arb_lode_init(ode, 0);
    arb_expr_init(tiny);
    fmpq_init(end);
    arb_init(one);
    arb_one(one);
    arb_zero(step->a);
    arb_one(step->b);
    fmpq_set_si(end, 1, 3);
    arb_chebfun_append(step, end);
    fmpq_one(end);
    arb_chebmodel_set_arb(arb_chebfun_append(step, end), one);
    known_lode(ode, "y' = 0; y(0) = 0; x in [0, 1]");
    arb_lode_add_rhs_chebfun(ode, 0, step);
    known_expr(tiny, "exp(-1e11)");
    arb_lode_add_rhs(ode, 0, tiny);

    opt->piecewise = 1;
    mag_set_ui_2exp_si(opt->tol, 1, -30);
    CHECK_MSG(arb_lode_solve(res, why, ode, opt) == CHEBARB_SUCCESS, "%s", why->message);
    known_check_text(res->functions, "max(x - 1/3, 0) + exp(-1e11)*x", 0);

    chebarb_options_clear(opt);
    chebarb_result_clear(res);
    arb_chebfun_clear(step);
    arb_lode_clear(ode);
    arb_expr_clear(tiny);
    fmpq_clear(end);
    arb_clear(one);
}
