#include "report/fixture.h"

#define PREC 400

/* Every answer about sin on [1, 7] is right, and as sharp as the result allows. */
static void
check_answers(void)
{
    fixture solved;
    arb_expr_t x;
    arb_t s, t;

    fixture_init_solved(&solved, "sin(x); x in [1, 7]", 60);
    arb_expr_init(x);
    arb_init(s);
    arb_init(t);
    arb_expr_set_si(x, 8);
    CHECK(chebarb_report_value(solved.report, NULL, x, "8") == CHEBARB_INVALID);
    CHECK(solved.report->point == NULL);
    arb_expr_set_pi(x);
    CHECK(chebarb_report_value(solved.report, NULL, x, "pi") == CHEBARB_SUCCESS);
    CHECK(chebarb_report_roots(solved.report, NULL) == CHEBARB_SUCCESS);
    CHECK(chebarb_report_range(solved.report, NULL) == CHEBARB_SUCCESS);
    chebarb_report_integral(solved.report);

    char * json = chebarb_report_json(solved.report);
    const char * f = test_json_at(json, "functions.0");
    CHECK(test_json_is_line(json) && test_json_is(json, "at", "\"pi\""));
    CHECK(test_json_encloses(f, "value", t, 70));
    arb_one(t);
    CHECK(test_json_encloses(f, "range.1", t, 70));
    arb_neg(t, t);
    CHECK(test_json_encloses(f, "range.0", t, 70));
    arb_cos(s, t, PREC);
    arb_set_si(t, 7);
    arb_cos(t, t, PREC);
    arb_sub(t, s, t, PREC);
    CHECK(test_json_encloses(f, "integral", t, 70));
    CHECK(test_json_length(f, "roots") == 2 && test_json_length(f, "undecided") == 0);
    arb_const_pi(t, PREC);
    CHECK(test_json_encloses(f, "roots.0", t, 70));
    arb_mul_2exp_si(t, t, 1);
    CHECK(test_json_encloses(f, "roots.1", t, 70));
    flint_free(json);
    arb_expr_clear(x);
    arb_clear(s);
    arb_clear(t);
    fixture_clear(&solved);
}

static void
check_without_problem(void)
{
    chebarb_reason_t why;
    fixture made;
    arb_expr_t x;

    fixture_init_made(&made, 1, 0);
    arb_expr_init(x);
    CHECK(chebarb_report_roots(made.report, why) == CHEBARB_INVALID &&
          strstr(why->message, "slopes"));
    CHECK(chebarb_report_value(made.report, why, x, "0") == CHEBARB_SUCCESS);
    CHECK(arf_cmp_d(arb_midref(made.report->answers->value), 0.75) == 0);
    arb_expr_set_si(x, 2);
    CHECK(chebarb_report_value(made.report, why, x, "2") != CHEBARB_SUCCESS);
    arb_expr_set_variable(x);
    CHECK(chebarb_report_value(made.report, why, x, "x") == CHEBARB_INVALID);
    arb_expr_clear(x);
    fixture_clear(&made);
}

/* An exact result is queried to the tolerance, and its regions stay in the interval. */
static void
check_exact(void)
{
    fixture solved;
    arb_t min;

    arb_init(min);
    fixture_init_solved(&solved, "x^3 - 3*x/2; x in [0, 1]", 3);
    mag_set_ui_2exp_si(solved.opt->tol, 1, -1000);
    CHECK(chebarb_report_range(solved.report, NULL) == CHEBARB_SUCCESS);
    arb_rsqrt_ui(min, 2, 2000);
    arb_neg(min, min);
    CHECK(arb_contains(solved.report->answers->min, min));
    CHECK(mag_cmp(arb_radref(solved.report->answers->min), solved.opt->tol) < 0);
    fixture_clear(&solved);

    fixture_init_solved(&solved, "0; x in [-30.5, 31]", 3);
    CHECK(chebarb_report_roots(solved.report, NULL) == CHEBARB_SUCCESS);
    char * json = chebarb_report_json(solved.report);
    CHECK_MSG(test_json_is(json, "functions.0.undecided", "[[\"-30.5\", \"31\"]]"), "%s", json);
    flint_free(json);
    fixture_clear(&solved);
    arb_clear(min);
}

static int
count_down(void * param, const char * stage, slong done, slong total)
{
    CHECK(strstr(stage, "finding the r") && done >= 0 && total == 0);
    return --*(slong *) param < 0;
}

/* Stopped after any number of steps, a query fails, and leaves nothing false behind. */
static void
check_cancelling(const char * text, slong degree, slong num_roots)
{
    chebarb_reason_t why;
    fixture solved;
    slong left;

    fixture_init_solved(&solved, text, degree);
    solved.opt->progress = count_down;
    solved.opt->progress_param = &left;

    const chebarb_answers_struct * answers = solved.report->answers;

    for (slong steps = left = 0; chebarb_report_range(solved.report, why); left = ++steps)
    {
        CHECK(why->cause == CHEBARB_CAUSE_CANCELLED && left == -1 && !solved.report->has_range);
        CHECK(arb_contains_si(answers->min, -1) && arb_contains_si(answers->max, 1));
    }
    CHECK(arb_contains_si(answers->max, 1) && arb_rel_accuracy_bits(answers->max) > 50);
    for (slong steps = left = 0; chebarb_report_roots(solved.report, why); left = ++steps)
    {
        CHECK(why->cause == CHEBARB_CAUSE_CANCELLED && left == -1 && !solved.report->has_roots);
        CHECK(answers->roots->num_roots == 0 && answers->roots->num_undecided == 1);
    }
    CHECK(answers->roots->num_roots == num_roots && answers->roots->num_undecided == 0);

    solved.opt->progress = NULL;
    solved.opt->max_seconds = 1000;
    solved.report->seconds = 1001;
    CHECK(chebarb_report_range(solved.report, why) && why->cause == CHEBARB_CAUSE_LIMIT);
    CHECK(chebarb_report_roots(solved.report, why) && why->cause == CHEBARB_CAUSE_LIMIT);
    fixture_clear(&solved);
}

TEST(query)
{
    check_cancelling("sin(x); x in [1, 20]", 40, 6);
    check_cancelling("sin(x); x in [1, 7]", 120, 2);
    check_exact();
    check_without_problem();
    check_answers();
}
