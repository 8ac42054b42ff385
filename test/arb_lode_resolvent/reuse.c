#include "reuse.h"

void
reuse_init(reuse_struct * reuse)
{
    chebarb_options_init(reuse->opt);
    arb_lode_init(reuse->ode, 0);
    known_lode(reuse->ode,
               "y''/(2 + x) - 2500*y/(2 + x) = 0; y(0) = 1; y(1) = exp(-50); x in [0, 1]");
    arb_lode_resolvent_init(reuse->op, reuse->ode);
    reuse_check(reuse, "exp(-50*x)", 60);
    reuse->first = reuse->op->state->pieces[0];
}

void
reuse_clear(reuse_struct * reuse)
{
    CHECK(reuse->op->state->count > 1 && reuse->op->state->pieces[0] == reuse->first);
    arb_lode_resolvent_clear(reuse->op);
    chebarb_options_clear(reuse->opt);
    arb_lode_clear(reuse->ode);
}

void
reuse_check(reuse_struct * reuse, const char * solution, slong bits)
{
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_result_init(res);
    mag_set_ui_2exp_si(reuse->opt->tol, 1, -bits);
    CHECK_MSG(arb_lode_resolvent_solve(res, why, reuse->op, reuse->opt) == CHEBARB_SUCCESS, "%s",
              why->message);
    known_check_text(res->functions, solution, 1.1);
    CHECK(mag_cmp(res->functions->bound, reuse->opt->tol) <= 0);
    chebarb_result_clear(res);
}

void
reuse_raise_end(reuse_struct * reuse)
{
    arb_expr_t one;

    arb_expr_init(one);
    arb_expr_set_si(one, 1);
    CHECK(arb_lode_resolvent_set_value(reuse->op, NULL, 1, one) == CHEBARB_SUCCESS);
    arb_expr_clear(one);
}
