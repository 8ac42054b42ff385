/* See doc/proofs/sturm.rst, "the form", "the index", "ends", "conditions at such ends" and
   "the continuous spectrum". */

#include <string.h>
#include "sturm/helpers.h"

static void
check_row(const known_spectrum * row, chebarb_eigen_t problem, chebarb_spectrum_t res,
          flint_rand_t state)
{
    const slong eighths = test_randrange(state, 8, 24), last = test_randrange(state, 0, row->most);
    const slong first = test_randrange(state, FLINT_MAX(last - 2, 0), last);
    chebarb_options_t opt;
    chebarb_reason_t why;
    arb_t exact;

    chebarb_options_init(opt);
    arb_init(exact);
    mag_set_ui_2exp_si(opt->tol, 1, -test_randrange(state, 0, 70));
    known_eigen(problem, row->text, eighths);
    CHECK_MSG(!chebarb_sturm_eigenvalues(res, why, problem, first, last, opt), "%s: %s", row->text,
              why->message);
    CHECK(res->length == last - first + 1 && res->functions->length == 0);
    for (slong i = 0; i < res->length; i++)
    {
        const chebarb_eigenvalue_struct * e = res->values + i;

        known_eigenvalue(exact, row, eighths, first + i);
        CHECK(e->index == first + i && e->multiplicity == 1 && acb_is_real(e->value));
        CHECK_MSG(arb_contains(acb_realref(e->value), exact), "%s, c = %ld/8, index %ld", row->text,
                  (long) eighths, (long) e->index);
        CHECK(mag_cmp(arb_radref(acb_realref(e->value)), opt->tol) <= 0);
    }
    chebarb_options_clear(opt);
    arb_clear(exact);
}

/* The lowest two are very close, and are those of the two half-lines. */
static void
double_well(chebarb_eigen_t problem, chebarb_spectrum_t res)
{
    static const char * const halves[] = {"-y'' + (x^4 - 20*x^2)*y = L*y; y'(0) = 0; x in [0, inf]",
                                          "-y'' + (x^4 - 20*x^2)*y = L*y; y(0) = 0; x in [0, inf]"};
    chebarb_spectrum_t half;
    chebarb_options_t opt;

    chebarb_spectrum_init(half);
    chebarb_options_init(opt);
    mag_set_ui_2exp_si(opt->tol, 1, -200);
    known_eigen(problem, "-y'' + (x^4 - 20*x^2)*y = L*y; x in [-inf, inf]", 8);
    CHECK(!chebarb_sturm_eigenvalues(res, NULL, problem, 0, 1, opt));
    CHECK(arb_lt(acb_realref(res->values[0].value), acb_realref(res->values[1].value)));
    for (int i = 0; i < 2; i++)
    {
        known_eigen(problem, halves[i], 8);
        CHECK(!chebarb_sturm_eigenvalues(half, NULL, problem, 0, 0, opt));
        CHECK(acb_overlaps(half->values->value, res->values[i].value));
    }
    chebarb_spectrum_clear(half);
    chebarb_options_clear(opt);
}

/* See doc/proofs/sturm.rst, "free ends". The eigenfunction is exp(-|x|^(3/2)). */
static void
free_end(chebarb_eigen_t problem, chebarb_spectrum_t res)
{
    chebarb_options_t opt;

    chebarb_options_init(opt);
    mag_set_d(opt->tol, 1e-9);
    known_eigen(problem, "-y'' + (1 - 9*x/4 - 3/4/sqrt(-x))*y = L*y; y'(0) = 0; x in [-inf, 0]", 8);
    CHECK(!chebarb_sturm_eigenvalues(res, NULL, problem, 0, 0, opt));
    CHECK(arb_contains_si(acb_realref(res->values->value), 1));
    chebarb_options_clear(opt);
}

static void
uncertain(chebarb_eigen_t problem, chebarb_spectrum_t res)
{
    chebarb_options_t opt;
    chebarb_reason_t why;

    known_eigen(problem, "-y'' + [0 +/- 1]*y = L*y; y(0) = 0; y(pi) = 0; x in [0, pi]", 8);
    CHECK(!chebarb_sturm_eigenvalues(res, NULL, problem, 9, 9, NULL));

    arb_srcptr x = acb_realref(res->values->value);

    CHECK(arb_contains_si(x, 99) && arb_contains_si(x, 101) && !arb_contains_si(x, 105));
    chebarb_options_init(opt);
    mag_set_d(opt->tol, 0.5);
    CHECK(chebarb_sturm_eigenvalues(res, why, problem, 9, 9, opt));
    CHECK(why->cause == CHEBARB_CAUSE_UNCERTAIN && res->length == 0);
    chebarb_options_clear(opt);
}

/* Conditions that the smallest solution meets leave the lowest eigenvalue as it is. */
static void
implied_conditions(chebarb_eigen_t problem, chebarb_spectrum_t res)
{
    static const struct
    {
        const char * text;
        slong lowest;
    } rows[] = {{"-y'' + x^2*y = L*y; y(-inf) = 0; y(inf) = 0; x in [-inf, inf]", 1},
                {"-y'' - 2*x*y' = L*y; y(inf) = 0; x in [-inf, inf]", 2},
                {"-y'' - 2*y/x = L*y; y(0) = 0; y(inf) = 0; x in [0, inf]", -1},
                {"y' = z/x^2; z' = (x^4 - L*x^2)*y; z(0) = 0; x in [0, inf]", 3}};

    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    {
        known_eigen(problem, rows[i].text, 8);
        CHECK_MSG(!chebarb_sturm_eigenvalues(res, NULL, problem, 0, 0, NULL), "%s", rows[i].text);
        CHECK(arb_contains_si(acb_realref(res->values->value), rows[i].lowest));
    }
}

/* The factor is 1 from inside, so the eigenfunction is exp(-x^2/2). */
static void
jump_at_end(chebarb_eigen_t problem, chebarb_spectrum_t res)
{
    known_eigen(problem, "-y'' + x^2*y = L*y; (if(x > 1, 1, 4)*y' + y)(1) = 0; x in [1, inf]", 8);
    CHECK(!chebarb_sturm_eigenvalues(res, NULL, problem, 0, 0, NULL));
    CHECK(arb_contains_si(acb_realref(res->values->value), 1));
}

static void
refusals(chebarb_eigen_t problem, chebarb_spectrum_t res)
{
    static const char * const rows[][2] = {
        {"-y'' - 3/cosh(x)^2*y = L*y; x in [-inf, inf]", "below that is 2"},
        {"-y'' - x^2*y = L*y; x in [-inf, inf]", "oscillate"},
        {"-y'' - y/x^2 = L*y; y(1) = 0; x in [0, 1]", "oscillate"},
        {"-y'' = L*x*y; y(-1) = 0; y(1) = 0; x in [-1, 1]", "change its sign"},
        {"-y'' + y/(x - 1/3) = L*y; y(0) = 0; y(1) = 0; x in [0, 1]", "near x = 0.33"},
        {"-y'' = L*y; y(0) = 0; x in [0, 1]", "needs a condition"},
        {"-y'' - y/x = L*y; y(1) = 0; x in [0, 1]", "every solution is bounded"},
        {"-y'' - y/x = L*y; y'(0) = 0; y(1) = 0; x in [0, 1]", "the condition there"},
        {"-y'' - y/sqrt(x) = L*y; y(1) = 0; x in [0, 1]", "every solution is bounded"},
        {"2*x*y'' + y' + L*y = 0; y'(0) = 0; y(1) = 0; x in [0, 1]", "the condition there"},
        {"x*y'' + y'/100 + L*y = 0; y(1) = 0; x in [0, 1]", "cut off the left end"},
        {"-(x*y')' = L*x*y; y(0) = 0; y(1) = 0; x in [0, 1]", "no solution vanishes"},
        {"-y'' + 2*x*y' = L*y; y(inf) = 0; x in [-inf, inf]", "vanish at the right"},
        {"-y'' = L*y/(1 - x)^4; y(-inf) = 0; y(0) = 0; x in [-inf, 0]", "vanish at the left"},
        {"-(x*log(x)^2*y')' = L*y; y'(0) = 0; y(1/4) = 0; x in [0, 1/4]", "singular"},
        {"y' = x^2*z; z' = (-1.9/x^4 - L)*y; z(0) = 0; y(1) = 0; x in [0, 1]", "be left out"},
        {"-(if(x < sin(1)^2 + cos(1)^2, 1, 4)*y')' = L*y; y(0) = 0; y'(1) = -y(1); x in [0, 1]",
         "does not narrow"},
        {"-y'' = L*y; y(0) = y(1); y'(0) = y'(1); x in [0, 1]", "one end alone"},
        {"-y'' = L*y; y(0) = 0; y'(1) = L*y(1); x in [0, 1]", "has the eigenvalue"},
        {"-y'' = L^2*y; y(0) = 0; y(1) = 0; x in [0, 1]", "not linear"},
        {"y' = L*y; y(0) = y(1); x in [0, 1]", "second order"}};
    chebarb_reason_t why;

    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    {
        known_eigen(problem, rows[i][0], 8);
        CHECK_MSG(chebarb_sturm_eigenvalues(res, why, problem, 2, 2, NULL), "%s", rows[i][0]);
        CHECK_MSG(strstr(why->message, rows[i][1]) != NULL, "%s: %s", rows[i][0], why->message);
        CHECK(res->length == 0 && res->below_edge == (i == 0 ? 2 : 0));
    }
    CHECK(chebarb_sturm_eigenvalues(res, why, problem, 2, 1, NULL) == CHEBARB_INVALID);
}

TEST(eigenvalues)
{
    chebarb_eigen_t problem;
    chebarb_spectrum_t res;

    chebarb_eigen_init(problem, 1);
    chebarb_spectrum_init(res);
    for (slong i = 0; i < test_iterations(1); i++)
        for (const known_spectrum * row = known_spectra; row->text != NULL; row++)
            check_row(row, problem, res, state);
    double_well(problem, res);
    free_end(problem, res);
    uncertain(problem, res);
    implied_conditions(problem, res);
    jump_at_end(problem, res);
    refusals(problem, res);
    chebarb_eigen_clear(problem);
    chebarb_spectrum_clear(res);
}
