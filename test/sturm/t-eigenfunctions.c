/* See doc/proofs/sturm.rst, "eigenfunctions", "the end piece" and "the norm". */

#include "sturm/helpers.h"

static const struct
{
    const char *text, *exact, *slope;
    slong index;
} rows[] = {
    {"y'' = L*y; y(0) = 0; y'(pi) = 0; x in [0, pi]", "sqrt(2/pi)*sin(20.5*x)",
     "sqrt(2/pi)*20.5*cos(20.5*x)", 20},
    {"-(x*y')' = L*y/x; y(1) = 0; y(e) = 0; x in [1, e]", "sqrt(2)*sin(2*pi*log(x))", NULL, 1},
    {"u' = -v; v' = L*u; v(0) = 0; v(pi) = 0; x in [0, pi]", "sqrt(2/pi)*cos(3*x)",
     "-3*sqrt(2/pi)*sin(3*x)", 3},
    {"let p = if(x < 1/3, 1, 2); -(p*y')' = L*y/p; y(0) = 0; y(1) = 0; x in [0, 1]",
     "sqrt(3)*sin(3*pi*if(x < 1/3, x, x/2 + 1/6))", NULL, 1},
    {"-y'' + x^2*y = L*y; x in [-inf, inf]", "-sqrt(2)*x*exp(-x^2/2)/pi^(1/4)", NULL, 1},
    {"-y'' + (2/x^2 - 4/x)*y = L*y; x in [0, inf]", "2/sqrt(3)*x^2*exp(-x)", NULL, 0},
    {"-(x^2*y')' = L*x^2*y; y(pi) = 0; x in [0, pi]", "2*sqrt(2/pi)*sinc(2*x)", NULL, 1},
    {"2*x*y'' + y' + L*y = 0; y(1) = 0; x in [0, 1]", "cos(3*pi/2*sqrt(x))", NULL, 1}};

TEST(eigenfunctions)
{
    chebarb_eigen_t problem;
    chebarb_spectrum_t res;
    chebarb_options_t opt;
    chebarb_reason_t why;

    chebarb_eigen_init(problem, 1);
    chebarb_spectrum_init(res);
    chebarb_options_init(opt);
    opt->piecewise = 1;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    {
        mag_set_ui_2exp_si(opt->tol, 1, -test_randrange(state, 4, 40));
        opt->derivatives = rows[i].slope != NULL;
        known_eigen(problem, rows[i].text, 8);
        CHECK_MSG(!chebarb_sturm_eigenfunctions(res, why, problem, rows[i].index, rows[i].index,
                                                NULL, opt),
                  "%s: %s", rows[i].text, why->message);
        CHECK(res->has_window == problem->b_is_infinite);
        for (slong d = 0; d <= opt->derivatives; d++)
        {
            const chebarb_function_struct * f = chebarb_spectrum_function(res, 0, 0, d);

            CHECK(f != NULL && mag_cmp(f->bound, opt->tol) <= 0);
            known_check_text(f, d ? rows[i].slope : rows[i].exact, 0);
        }
    }

    /* The norm is that on the whole line, however short the window. */
    arb_expr_struct window[2] = {{NULL}, {NULL}};

    known_expr(window + 1, "1/3");
    known_eigen(problem, rows[4].text, 8);
    CHECK(!chebarb_sturm_eigenfunctions(res, NULL, problem, 0, 1, window, opt));
    CHECK(arb_expr_equal(res->b, window + 1) && chebarb_spectrum_function(res, 2, 0, 0) == NULL);
    known_check_text(chebarb_spectrum_function(res, 1, 0, 0), rows[4].exact, 0);
    known_eigen(problem, rows[0].text, 8);
    CHECK(chebarb_sturm_eigenfunctions(res, NULL, problem, 0, 0, window, opt) == CHEBARB_INVALID);
    arb_expr_clear(window + 1);
    chebarb_eigen_clear(problem);
    chebarb_spectrum_clear(res);
    chebarb_options_clear(opt);
}
