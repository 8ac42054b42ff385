/* Problems from text, which need each part of the search; and what reports say of them. */

#include "chebarb/report.h"
#include "problems.h"
#include "support/json.h"

static const struct
{
    const char *text, *truth;
    int is_unique;
} cases[] = {
    /* Layers that only continuation finds. */
    {"let h = 1e-10; h*y'' = y + y^2 - exp(-2*x/sqrt(h)); y(0) = 1; y(1) = exp(-1/sqrt(h)); "
     "x in [0, 1]",
     "exp(-100000*x)", 0},
    {"y''/1000 + y'^2 = 1; y(0) = log(cosh(745))/1000; y(1) = log(cosh(255))/1000; x in [0, 1]",
     "log(cosh(1000*x - 745))/1000", 0},
    /* Singular ends, with and without the implied condition. */
    {"y'' + 2/x*y' + y^5 = 0; y(0) = 1; y'(0) = 0; x in [0, 3]", "1/sqrt(1 + x^2/3)", 0},
    {"x*y'' + y' + x*exp(y) = 0; y(0) = log(8); x in [0, 2]", "log(8/(1 + x^2)^2)", 0},
    /* One at which the solution is not smooth, as in Thomas and Fermi's equation. */
    {"y' = -y^2/(2*sqrt(x)); y(0) = 1; x in [0, 1]", "1/(1 + sqrt(x))", 0},
    /* A jump in a coefficient, one inside a core, and branches that meet. */
    {"y' = if(x < 1/3, 1, -1)*y^2; y(0) = 1; x in [0, 1]", "if(x < 1/3, 1/(1 - x), 1/(1/3 + x))",
     1},
    {"y' = exp(heaviside(x - 1/3) - y); y(0) = 0; x in [0, 1]",
     "log(1 + x + (e - 1)*max(x - 1/3, 0))", 1},
    {"y' = 1 + if(y > 0, y, 0); y(0) = -1/3; x in [0, 1]", "if(x < 1/3, x - 1/3, exp(x - 1/3) - 1)",
     1},
    /* A system, solved from its right end; a flux; a constant in a linear problem. */
    {"y' = -y*z; z' = -z^2; y(1) = 1; z(1) = 1/2; x in [0, 1]", "2/(1 + x)", 1},
    {"(if(x < 1/2, 1, 2)*y*y')' = 0; y(0) = 1; y(1) = 2; x in [0, 1]",
     "sqrt(1 + 2*x + 2*min(x, 1/2))", 0},
    {"unknown c; y'' = c; y(0) = 0; y(1) = 0; integral(y) = 1; x in [0, 1]", "6*x*(1 - x)", 1}};

static void
check_report(const chebarb_result_t res, const chebarb_problem_t problem, int is_unique)
{
    chebarb_report_t report;
    arb_t c;

    arb_init(c);
    arb_set_si(c, -12);
    chebarb_report_init(report, res, problem, NULL);

    char *json = chebarb_report_json(report), *summary = chebarb_report_summary(report);

    CHECK(test_json_is_line(json) && test_json_is(json, "unique", is_unique ? "true" : "false"));
    CHECK((test_json_at(json, "isolation") == NULL) == is_unique);
    CHECK((strstr(summary, "exactly one solution") != NULL) == is_unique);
    CHECK((strstr(summary, "no other is within") == NULL) == is_unique);
    CHECK(test_json_length(json, "constants") == res->num_constants);
    if (res->num_constants > 0)
        CHECK(test_json_is(json, "constants.0.name", "\"c\"") &&
              test_json_encloses(json, "constants.0.value", c, 11) && strstr(summary, "c = "));
    flint_free(json);
    flint_free(summary);
    chebarb_report_clear(report);
    arb_clear(c);
}

static int
cancel_at_zero(void * param, const char * stage, slong done, slong total)
{
    (void) stage, (void) done, (void) total;
    return --*(slong *) param <= 0;
}

TEST(text)
{
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    mag_set_ui_2exp_si(opt->tol, 1, -40);
    opt->piecewise = 1;
    for (slong i = 0; i < COUNT(cases); i++)
    {
        slong calls = test_randrange(state, 1, 3);

        CHECK_MSG(chebarb_problem_set_str(problem, why, cases[i].text) == CHEBARB_SUCCESS &&
                      chebarb_problem_solve(res, why, problem, opt) == CHEBARB_SUCCESS,
                  "%s: %s", cases[i].text, why->message);
        problem_check_result(res, state, cases[i].truth, 40);
        check_report(res, problem, cases[i].is_unique);

        opt->progress = cancel_at_zero;
        opt->progress_param = &calls;
        CHECK(chebarb_problem_solve(res, why, problem, opt) == CHEBARB_UNPROVED &&
              why->cause == CHEBARB_CAUSE_CANCELLED);
        opt->progress = NULL;
    }
    chebarb_result_clear(res);
    chebarb_options_clear(opt);
    chebarb_problem_clear(problem);
}
