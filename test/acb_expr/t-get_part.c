#include "acb_expr/trial.h"

TEST(get_part)
{
    for (slong n = 0; n < test_iterations(100); n++)
    {
        const int imaginary = n % 2 != 0;
        trial t;

        trial_init(&t, state);
        CHECK(!acb_expr_apply(t.f, NULL, "sqrt", t.f, 1));
        acb_expr_get_part(t.res->re, t.f, imaginary);
        acb_sqrt(t.expected, t.value, PREC);
        acb_set_arb(t.expected, imaginary ? acb_imagref(t.expected) : acb_realref(t.expected));
        CHECK(trial_agrees(&t, "a part of sqrt") ==
              (!is_on_log_cut(t.value) || acb_is_zero(t.value)));
        trial_clear(&t);
    }
}
