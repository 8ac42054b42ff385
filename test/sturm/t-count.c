#include "sturm/helpers.h"

TEST(count)
{
    chebarb_eigen_t problem;
    arb_ptr v = _arb_vec_init(2);
    arb_expr_t point;
    chebarb_reason_t why;
    slong count = -1;

    chebarb_eigen_init(problem, 1);
    arb_expr_init(point);
    for (const known_spectrum * row = known_spectra; row->text != NULL; row++)
        for (slong i = 0; i < test_iterations(2); i++)
        {
            const slong eighths = test_randrange(state, 8, 24);
            const slong k = test_randrange(state, 0, row->most - 1);

            /* A point just before or after eigenvalue k. */
            known_eigen(problem, row->text, eighths);
            known_eigenvalue(v, row, eighths, k);
            known_eigenvalue(v + 1, row, eighths, k + 1);
            arb_sub(v + 1, v + 1, v, 128);
            arb_mul_2exp_si(v + 1, v + 1, -test_randrange(state, 2, 24));
            arb_addmul_si(v, v + 1, i % 2 ? 1 : -1, 128);
            arb_expr_set_arb(point, v);
            CHECK_MSG(!chebarb_sturm_count(&count, why, problem, point, NULL), "%s, c = %ld/8: %s",
                      row->text, (long) eighths, why->message);
            CHECK_MSG(count == k + i % 2, "%s", row->text);
        }
    known_eigen(problem, known_spectra->text, 8);
    known_expr(point, "4*pi^2");
    CHECK(chebarb_sturm_count(&count, NULL, problem, point, NULL) == CHEBARB_UNPROVED);

    /* With a singular end, it gives up before any limit on the precision. */
    chebarb_options_t opt;

    chebarb_options_init(opt);
    opt->max_prec = 200;
    known_eigen(problem, "-((1 - x^2)*y')' = L*y; y(0) = 0; x in [0, 1]", 8);
    known_expr(point, "12");
    CHECK(chebarb_sturm_count(&count, why, problem, point, opt));
    CHECK_MSG(why->cause == CHEBARB_CAUSE_SINGULAR, "%s", why->message);
    chebarb_options_clear(opt);
    known_eigen(problem, "-y'' - y/x = L*y; y(0) = 0; x in [0, inf]", 8);
    CHECK(chebarb_sturm_count(&count, why, problem, point, NULL));
    CHECK_MSG(why->cause == CHEBARB_CAUSE_DOMAIN, "%s", why->message);
    chebarb_eigen_clear(problem);
    arb_expr_clear(point);
    _arb_vec_clear(v, 2);
}
