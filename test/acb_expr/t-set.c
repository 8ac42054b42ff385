#include "acb_expr/trial.h"

TEST(set)
{
    trial t;
    acb_expr_t other;

    trial_init(&t, state);
    acb_expr_set_acb(t.res, t.value);
    acb_set(t.expected, t.value);
    CHECK(trial_agrees(&t, "set_acb") && acb_expr_is_real(t.res) == acb_is_real(t.value));
    acb_expr_set_si_si(t.res, 2, -3);
    acb_set_si_si(t.expected, 2, -3);
    CHECK(trial_agrees(&t, "set_si_si") && !acb_expr_is_real(t.res));
    acb_expr_set_arb_expr(t.res, t.res->im);
    acb_set_si(t.expected, -3);
    CHECK(trial_agrees(&t, "set_arb_expr") && acb_expr_is_real(t.res));
    acb_expr_init(other);
    acb_expr_swap(other, t.res);
    CHECK(arb_expr_is_zero(t.res->re) && acb_expr_is_real(t.res));
    acb_expr_swap(t.res, other);
    CHECK(trial_agrees(&t, "swap"));
    acb_expr_clear(other);
    trial_clear(&t);
}
