/* What is said of a proved result that misses its goal. */

#include "report/section.h"

static void
json(chebarb_text_t out, const chebarb_report_t report)
{
    int met = 1;

    for (slong i = 0; i < report->result->length; i++)
        met = met && report->result->functions[i].missed == CHEBARB_GOAL_MET;
    chebarb_text_printf(out, ", \"goal_met\": %s", met ? "true" : "false");
}

static void
function_json(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_function_struct * f = report->result->functions + i;

    if (f->missed == CHEBARB_GOAL_MET)
        return;
    chebarb_json_string(out, ", \"missed\": {\"goal\": ",
                        f->missed == CHEBARB_MISSED_ACCURACY ? "accuracy" : "ratio");
    chebarb_json_cause(out, ", \"cause\": ", f->shortfall->cause);
    chebarb_json_string(out, ", \"message\": ", f->shortfall->message);
    chebarb_text_append(out, "}");
}

static void
function_summary(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_function_struct * f = report->result->functions + i;

    if (f->missed == CHEBARB_GOAL_MET)
        return;
    chebarb_text_append(out, f->missed == CHEBARB_MISSED_ACCURACY ? "    goal missed: "
                                                                  : "    not tight: ");
    chebarb_text_clean(out, f->shortfall->message, CHEBARB_MESSAGE_SIZE);
    chebarb_text_append(out, "\n");
}

const chebarb_section chebarb_shortfall_section = {
    .json = json, .function_json = function_json, .function_summary = function_summary};
