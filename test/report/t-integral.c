#include "report/fixture.h"

/* The summary shows every digit that was asked for. */
TEST(integral)
{
    fixture solved;
    arb_t exact, printed;

    arb_init(exact);
    arb_init(printed);
    fixture_init_solved(&solved, "exp(x); x in [0, 1]", 130);
    mag_set_ui_2exp_si(solved.opt->tol, 1, -730);
    chebarb_report_integral(solved.report);

    char * summary = chebarb_report_summary(solved.report);
    char * ball = strstr(summary, "integral: ") + strlen("integral: ");
    ball[strcspn(ball, "\n")] = '\0';
    arb_const_e(exact, 2000);
    arb_sub_ui(exact, exact, 1, 2000);
    CHECK_MSG(!arb_set_str(printed, ball, 2000) && arb_contains(printed, exact) &&
                  mag_cmp(arb_radref(printed), solved.opt->tol) <= 0,
              "%s", ball);
    flint_free(summary);
    fixture_clear(&solved);
    arb_clear(exact);
    arb_clear(printed);
}
