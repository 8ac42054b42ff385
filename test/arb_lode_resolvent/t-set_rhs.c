#include "reuse.h"

TEST(set_rhs)
{
    reuse_struct reuse;
    chebarb_result_t model;
    arb_expr_t f;

    reuse_init(&reuse);
    chebarb_result_init(model);
    arb_expr_init(f);
    reuse_raise_end(&reuse);
    known_expr(f, "-(2500 + 4*pi^2)*cos(2*pi*x)/(2 + x)");
    CHECK(arb_lode_resolvent_set_rhs(reuse.op, NULL, 0, f) == CHEBARB_SUCCESS);
    CHECK(arb_lode_resolvent_set_rhs(reuse.op, NULL, 1, f) == CHEBARB_INVALID);
    reuse_check(&reuse, "cos(2*pi*x)", 60);
    reuse_check(&reuse, "cos(2*pi*x)", 300);

    CHECK(chebarb_approx(model, NULL, f, reuse.ode->a, reuse.ode->b, reuse.opt) == CHEBARB_SUCCESS);
    CHECK(arb_lode_resolvent_set_rhs_chebfun(reuse.op, NULL, 0, model->functions->fun) ==
          CHEBARB_SUCCESS);
    reuse_check(&reuse, "cos(2*pi*x)", 200);
    chebarb_result_clear(model);
    arb_expr_clear(f);
    reuse_clear(&reuse);
}
