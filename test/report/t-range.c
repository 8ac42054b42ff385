#include "report/fixture.h"

/* An exact result is queried to the tolerance, and its regions stay in the interval. */
TEST(range)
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
