#include <math.h>
#include <stdlib.h>
#include "report/fixture.h"

static void
check_wording(void)
{
    fixture made;

    fixture_init_made(&made, 1, 0);
    made.report->seconds = 0.00123;

    char * text = chebarb_report_summary(made.report);
    CHECK_MSG(strcmp(text, "Proved for x in [-1, 1] by the ellipse method, in 0.0012 s.\n\n"
                           "f: degree 2, error at most 9.095e-13 (and at least 4.547e-13)\n"
                           "    about 1 T0 + 0.25 T2\n") == 0,
              "%s", text);
    flint_free(text);
    fixture_clear(&made);
}

/* The advice on undecided roots, or none if `words` is NULL. */
static void
check_advice(const char * problem, const char * words)
{
    fixture solved;

    fixture_init_solved(&solved, problem, 10);
    CHECK(!chebarb_report_roots(solved.report, NULL));

    char * text = chebarb_report_summary(solved.report);
    const char * tol = strstr(text, "tolerance of 1e");

    CHECK_MSG(words == NULL ? !strstr(text, "try") : strstr(text, words) != NULL, "%s", text);
    if (tol != NULL)
    {
        mag_set_d(solved.opt->tol,
                  pow(10, (double) strtol(tol + strlen("tolerance of 1e"), NULL, 10)));
        solved.opt->degree = -1;
        chebarb_report_clear(solved.report);
        CHECK(!chebarb_problem_solve(solved.result, NULL, solved.problem, solved.opt));
        chebarb_report_init(solved.report, solved.result, solved.problem, solved.opt);
        CHECK(!chebarb_report_roots(solved.report, NULL));
        CHECK(solved.report->answers->roots->num_undecided == 0);
    }
    flint_free(text);
    fixture_clear(&solved);
}

/* Any number of functions, queries and roots fits a screen. */
static void
check_screen(flint_rand_t state, arb_ptr balls, arb_ptr regions, slong most)
{
    const slong count =
        n_randint(state, 2) ? test_randrange(state, 1, 4) : test_randrange(state, 1, 40);
    const slong num_roots = test_randrange(state, 0, n_randint(state, 2) ? 20 : most);
    const slong num_undecided = n_randint(state, 2) ? 0 : test_randrange(state, 0, 20);
    fixture made;

    fixture_init_made(&made, count, test_randrange(state, -3000, 3000));
    made.report->point = n_randint(state, 2) ? "1/2" : NULL;
    made.report->has_range = (int) n_randint(state, 2);
    made.report->has_roots = (int) n_randint(state, 2);
    made.report->has_integral = (int) n_randint(state, 2);
    for (slong i = 0; i < count; i++)
    {
        *made.report->answers[i].roots =
            (arb_chebroots_struct){regions, regions + most, num_roots, num_undecided};
        arb_set(made.report->answers[i].min, balls + i);
    }

    char * text = chebarb_report_summary(made.report);
    char number[40];
    CHECK_MSG(count_substrings(text, "\n") <= 21, "%s", text);
    for (const char * line = text; *line; line = strchr(line, '\n') + 1)
        CHECK_MSG(strcspn(line, "\n") <= 80, "%s", text);
    snprintf(number, sizeof number, "%s %d root", num_undecided ? " " : "exactly", (int) num_roots);
    CHECK_MSG(!made.report->has_roots || strstr(text, number), "%s", text);
    CHECK(count_substrings(text, "error at most") == count || strstr(text, " more, "));
    flint_free(text);
    for (slong i = 0; i < count; i++)
        arb_chebroots_init(made.report->answers[i].roots);
    fixture_clear(&made);
}

TEST(summary)
{
    const slong most = 1000;
    arb_ptr balls = _arb_vec_init(most), regions = _arb_vec_init(2 * most);

    check_wording();
    check_advice("(x - 1/3)^2*exp(x) - 1e-30; x in [0, 1]", "and no fixed degree");
    check_advice("exp(x) - exp(1/3)*exp(2/3); x in [0, 1]", "longer interval");
    check_advice("cos(x) - [1 +/- 1e-9]; x in [-1, 1]", "narrower balls");
    check_advice("abs(x); x in [-1, 1]", NULL);
    check_advice("sin(x); x in [1, 4]", NULL);
    for (slong i = 0; i < most; i++)
        arb_randtest(balls + i, state, 4000, 12);
    for (slong i = 0; i < 2 * most; i++) /* ordered and apart, as roots are */
    {
        arb_set_si(regions + i, i - most);
        arb_div_si(regions + i, regions + i, most + 1, test_randrange(state, 20, 4000));
    }
    for (slong i = 0; i < test_iterations(300); i++)
        check_screen(state, balls, regions, most);
    _arb_vec_clear(balls, most);
    _arb_vec_clear(regions, 2 * most);
}
