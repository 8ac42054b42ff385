#include <string.h>
#include "report/fixture.h"
#include "support/json.h"

static void
solve_in_pieces(fixture * f, const char * text)
{
    fixture_init_solved(f, text, 12);
    f->opt->piecewise = 1;
    chebarb_report_clear(f->report);
    CHECK(!chebarb_problem_solve(f->result, NULL, f->problem, f->opt));
    chebarb_report_init(f->report, f->result, f->problem, f->opt);
}

TEST(jumps)
{
    arb_expr_t x;
    fixture f;

    arb_expr_init(x);
    solve_in_pieces(&f, "floor(3*x) + 2*(x^2 > 1/2); x in [0, 7/8]");
    CHECK(!chebarb_problem_read_constant(x, NULL, f.problem, "1/3"));
    CHECK(!chebarb_report_value(f.report, NULL, x, "1/3"));
    CHECK(arb_is_one(f.report->answers->value));

    char *json = chebarb_report_json(f.report), *summary = chebarb_report_summary(f.report);

    CHECK(test_json_is_line(json) && test_json_length(json, "functions.0.jumps") == 3);
    CHECK(test_json_is(json, "functions.0.jumps.0.span.0", "\"8/21\""));
    CHECK(test_json_is(json, "functions.0.jumps.1.value.0", "\"2\""));
    CHECK(test_json_is(json, "functions.0.pieces.3.narrow", "true"));
    CHECK(test_json_at(json, "functions.0.pieces.2.narrow") == NULL);
    CHECK(test_json_is(json, "functions.0.bound_outside_jumps", "\"0\""));
    CHECK_MSG(strstr(json, "\"name\": \"f\", \"bound\": \"1") != NULL, "%s", json);
    CHECK_MSG(strstr(summary, "on narrow pieces") && strstr(summary, "0.707106781"), "%s", summary);
    flint_free(json);
    flint_free(summary);
    fixture_clear(&f);
    arb_expr_clear(x);
}
