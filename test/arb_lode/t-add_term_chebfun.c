/* One solution as the next problem's coefficient and right-hand side. */

#include "support/solutions.h"

TEST(add_term_chebfun)
{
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
