#include "acb_expr/trial.h"

/* Where one part is undefined, so is the other. */
TEST(evaluate)
{
    trial t;

    trial_init(&t, state);
    arb_expr_set_si(t.res->im, 3);
    arb_expr_set_variable(t.res->re);
    arb_expr_call(t.res->re, "sqrt", t.res->re);
    arb_set_si(t.x, 4);
    acb_set_si_si(t.expected, 2, 3);
    CHECK(trial_agrees(&t, "sqrt(x) + 3 i"));
    arb_set_si(t.x, -4);
    acb_expr_evaluate(t.expected, t.res, t.x, PREC);
    CHECK(!arb_is_finite(acb_imagref(t.expected)));
    trial_clear(&t);
}
