#include "base/compat.h"
#include "chebarb/report.h"

void
chebarb_report_init(chebarb_report_t report, const chebarb_result_t result,
                    const chebarb_problem_t problem, const chebarb_options_t opt)
{
    *report =
        (chebarb_report_struct){.result = result, .problem = problem, .opt = opt, .seconds = -1};
    report->answers = flint_malloc(FLINT_MAX(result->length, 1) * sizeof *report->answers);
    for (slong i = 0; i < result->length; i++)
    {
        chebarb_answers_struct * answers = report->answers + i;

        arb_init(answers->value);
        arb_init(answers->min);
        arb_init(answers->max);
        arb_init(answers->integral);
        arb_chebroots_init(answers->roots);
    }
}

void
chebarb_report_clear(chebarb_report_t report)
{
    for (slong i = 0; i < report->result->length; i++)
    {
        chebarb_answers_struct * answers = report->answers + i;

        arb_clear(answers->value);
        arb_clear(answers->min);
        arb_clear(answers->max);
        arb_clear(answers->integral);
        arb_chebroots_clear(answers->roots);
    }
    flint_free(report->answers);
}
