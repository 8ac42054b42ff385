#include "report/section.h"

char *
chebarb_reason_json(const chebarb_reason_t why, const char * const * settings, slong num_settings)
{
    chebarb_text_t out;

    chebarb_text_init(out);
    chebarb_json_head(out, why->cause == CHEBARB_CAUSE_INPUT ? "invalid" : "unproved", settings,
                      num_settings);
    chebarb_json_cause(out, ", \"cause\": ", why->cause);
    if (why->line > 0)
        chebarb_text_printf(out, ", \"line\": %ld, \"column\": %ld", (long) why->line,
                            (long) why->column);
    chebarb_json_string(out, ", \"message\": ", why->message);
    chebarb_text_append(out, "}\n");
    return chebarb_text_finish(out);
}
