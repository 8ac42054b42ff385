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

TEST(value)
{
    check_without_problem();
    check_answers();
}
