/* Random expressions and intervals: no point is outside a bound, and some point is close to it. */

#include "approx/trial.h"

/* Below this an error may be that of a polynomial or of zero, which has no lower bound. */
#define NEGLIGIBLE_BITS 200
/* A polynomial, whose error is 0, must be found to this accuracy. */
#define EXACT_BITS 100

/* Whether f is a polynomial in disguise, as cos(x - (x + pi)) is, to judge by a Taylor coefficient
   past any degree that is asked for. */
static int
hides_polynomial(const trial_t t)
{
    const slong order = 64, prec = 1024;
    arb_poly_t series;
    arb_t x, step;

    arb_poly_init(series);
    arb_init(x);
    arb_init(step);
    arb_expr_get_arb(x, t->a, prec);
    arb_set_d(step, 0.0123456789);
    arb_add(x, x, step, prec);
    arb_expr_evaluate_series(series, t->f, x, order + 1, prec);
    arb_poly_get_coeff_arb(x, series, order);

    const int hides = arb_contains_zero(x) && mag_cmp_2exp_si(arb_radref(x), -prec / 2) < 0;

    arb_poly_clear(series);
    arb_clear(x);
    arb_clear(step);
    return hides;
}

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
        const int exact = mag_cmp_2exp_si(f->bound, -EXACT_BITS) < 0 && hides_polynomial(t);

        if (!exact && mag_cmp_2exp_si(f->bound, -NEGLIGIBLE_BITS) > 0 && arb_expr_degree(t->f) < 0)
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
