/* What is said of a proved result that misses its goal. */

#include "report/section.h"

static void
json(chebarb_text_t out, const chebarb_report_t report)
{
    int met = report->minimax == NULL || report->minimax->missed == CHEBARB_GOAL_MET;

    for (slong i = 0; report->minimax == NULL && i < report->result->length; i++)
        met = met && report->result->functions[i].missed == CHEBARB_GOAL_MET;
    chebarb_text_printf(out, ", \"goal_met\": %s", met ? "true" : "false");
}

void
chebarb_shortfall_json(chebarb_text_t out, chebarb_goal_status missed, const chebarb_reason_t why)
{
    if (missed == CHEBARB_GOAL_MET)
        return;
    chebarb_json_string(
        out, ", \"missed\": {\"goal\": ", missed == CHEBARB_MISSED_ACCURACY ? "accuracy" : "ratio");
    chebarb_json_cause(out, ", \"cause\": ", why->cause);
    chebarb_json_string(out, ", \"message\": ", why->message);
    chebarb_text_append(out, "}");
}

static void
function_json(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_function_struct * f = report->result->functions + i;

    chebarb_shortfall_json(out, f->missed, f->shortfall);
}

void
chebarb_shortfall_summary(chebarb_text_t out, chebarb_goal_status missed,
                          const chebarb_reason_t why)
{
    if (missed == CHEBARB_GOAL_MET)
        return;
    chebarb_text_append(out, missed == CHEBARB_MISSED_ACCURACY ? "    goal missed: "
                                                               : "    not tight: ");
    chebarb_text_clean(out, why->message, CHEBARB_MESSAGE_SIZE);
    chebarb_text_append(out, "\n");
}

static void
function_summary(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_function_struct * f = report->result->functions + i;

    chebarb_shortfall_summary(out, f->missed, f->shortfall);
}

const chebarb_section chebarb_shortfall_section = {
    .json = json, .function_json = function_json, .function_summary = function_summary};
