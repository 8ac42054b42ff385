#include "report/fixture.h"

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

/* The summary's balls hold the multiples k pi from `first` on, one each. */
static void
check_far_from_zero(const char * text, const char * first, slong count)
{
    fixture solved;
    arb_t ball, root, pi;
    char line[200];

    arb_init(ball);
    arb_init(root);
    arb_init(pi);
    arb_const_pi(pi, 1000);
    CHECK(!arb_set_str(root, first, 1000));
    arb_div(root, root, pi, 1000);
    arb_ceil(root, root, 1000);
    arb_mul(root, root, pi, 1000);
    fixture_init_solved(&solved, text, -1);
    CHECK(chebarb_report_roots(solved.report, NULL) == CHEBARB_SUCCESS);

    char * summary = chebarb_report_summary(solved.report);
    CHECK_MSG(count_substrings(summary, "      [") == count, "%s", summary);
    for (const char * at = summary; (at = strstr(at, "      [")) != NULL; at++)
    {
        snprintf(line, sizeof line, "%.*s", (int) strcspn(at, "\n"), at);
        CHECK_MSG(!arb_set_str(ball, line, 1000) && arb_contains(ball, root) &&
                      mag_cmp_2exp_si(arb_radref(ball), -40) < 0,
                  "%s", summary);
        arb_add(root, root, pi, 1000);
    }
    flint_free(summary);
    fixture_clear(&solved);
    arb_clear(ball);
    arb_clear(root);
    arb_clear(pi);
}

/* A root that all but touches an undecided region is printed by its ends; see
   doc/proofs/printing.rst, "root enclosures". */
static void
check_touching(void)
{
    arb_ptr balls = _arb_vec_init(2);
    fixture made;

    fixture_init_made(&made, 1, 0);
    made.report->has_roots = 1;
    mag_set_ui_2exp_si(arb_radref(balls), 1, -5);
    mag_set_ui_2exp_si(arb_radref(balls + 1), 1, -5);
    arf_set_d(arb_midref(balls + 1), 0.0625);
    *made.report->answers->roots = (arb_chebroots_struct){balls, balls + 1, 1, 1};

    char * summary = chebarb_report_summary(made.report);
    CHECK_MSG(strstr(summary, "[-0.03125, 0.03125]\n      undecided: [0.03125, 0.09375]"), "%s",
              summary);
    flint_free(summary);
    arb_chebroots_init(made.report->answers->roots);
    fixture_clear(&made);
    _arb_vec_clear(balls, 2);
}

TEST(roots)
{
    check_cancelling("sin(x); x in [1, 20]", 40, 6);
    check_cancelling("sin(x); x in [1, 7]", 120, 2);
    check_far_from_zero("sin(x); x in [1e35, 1e35 + 3*pi]", "1e35", 3);
    check_far_from_zero("sin(x); x in [1e60, 1e60 + pi]", "1e60", 1);
    check_touching();
}
