#include "report/section.h"

static const chebarb_section * const sections[] = {
    &chebarb_eigenvalues_section, &chebarb_jumps_section, &chebarb_shortfall_section,
    &chebarb_uniqueness_section, NULL};

void
chebarb_sections_json(chebarb_text_t out, const chebarb_report_t report)
{
    for (const chebarb_section * const * s = sections; *s != NULL; s++)
        if ((*s)->json != NULL)
            (*s)->json(out, report);
}

void
chebarb_sections_function_json(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    for (const chebarb_section * const * s = sections; *s != NULL; s++)
        if ((*s)->function_json != NULL)
            (*s)->function_json(out, report, i);
}

void
chebarb_sections_summary(chebarb_text_t out, const chebarb_report_t report)
{
    for (const chebarb_section * const * s = sections; *s != NULL; s++)
        if ((*s)->summary != NULL)
            (*s)->summary(out, report);
}

void
chebarb_sections_function_summary(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    for (const chebarb_section * const * s = sections; *s != NULL; s++)
        if ((*s)->function_summary != NULL)
            (*s)->function_summary(out, report, i);
}
