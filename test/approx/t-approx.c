/* Random expressions and intervals: no point is outside a bound, and some point is close to it. */

#include "approx/trial.h"

/* Below this an error may be that of a polynomial or of zero, which has no lower bound. */
#define NEGLIGIBLE_BITS 200

TEST(approx)
{
    for (slong i = 0; i < test_iterations(100); i++)
    {
        int kinks = i % 4 == 0, by_degree = kinks || n_randint(state, 2);
        trial_t t;

        trial_init_random(t, state, kinks);
        if (by_degree)
            t->opt->degree = test_randrange(state, 0, 25);
        else
            mag_set_ui_2exp_si(t->opt->tol, 1, -test_randrange(state, 2, 70));
        t->opt->slopes = !kinks && n_randint(state, 3) == 0;
        CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
        CHECK(t->res->method == CHEBARB_METHOD_ELLIPSE);

        double share = trial_verify(t);
        const chebarb_function_struct * f = t->res->functions;

        if (mag_cmp_2exp_si(f->bound, -NEGLIGIBLE_BITS) > 0 && arb_expr_degree(t->f) < 0)
        {
            trial_check_ratio(t, 1.1);
            /* The grid may pass a cusp by. */
            CHECK_MSG(kinks || (share >= 1 / 1.15 &&
                                mag_get_d(f->lower) <= 1.03 * share * mag_get_d(f->bound)),
                      "%s: %g", t->name, share);
        }
        trial_clear(t);
    }
}
