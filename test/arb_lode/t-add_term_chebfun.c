/* One solution as the next problem's coefficient and right-hand side. */

#include "support/solutions.h"

/* y' is a step at 1/3, where no piece of the solver can end, plus a far smaller term. */
static void
check_step(void)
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

TEST(add_term_chebfun)
{
    check_step();
    for (int variant = 0; variant < 4; variant++)
    {
        chebarb_options_t opt;
        chebarb_result_t first, second;
        chebarb_reason_t why;
        arb_lode_t ode;

        chebarb_options_init(opt);
        chebarb_result_init(first);
        chebarb_result_init(second);
        arb_lode_init(ode, 0);
        opt->piecewise = variant % 2;
        mag_set_ui_2exp_si(opt->tol, 1, variant < 2 ? -100 : -12);
        known_lode(ode, "c' = -900*c; c(0) = 1; x in [0, 1]");
        CHECK(arb_lode_solve(first, why, ode, opt) == CHEBARB_SUCCESS);

        /* y' + c y = c */
        known_lode(ode, "y' = 0; y(0) = 0; x in [0, 1]");
        arb_lode_add_term_chebfun(ode, 0, 0, 0, first->functions->fun);
        arb_lode_add_rhs_chebfun(ode, 0, first->functions->fun);
        mag_mul_2exp_si(opt->tol, opt->tol, 3);
        CHECK_MSG(arb_lode_solve(second, why, ode, opt) == CHEBARB_SUCCESS, "%s", why->message);
        known_check_text(second->functions, "1 - exp((exp(-900*x) - 1)/900)", 0);

        known_expr(ode->b, variant % 2 ? "1 - 2^-3000" : "[0.99 +/- 0.011]");
        CHECK(arb_lode_solve(second, why, ode, opt) == CHEBARB_INVALID);

        chebarb_options_clear(opt);
        chebarb_result_clear(first);
        chebarb_result_clear(second);
        arb_lode_clear(ode);
    }
}
