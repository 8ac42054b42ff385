/* What is said of a spectrum. */

#include "eigen/internal.h"
#include "report/decimal.h"
#include "report/section.h"

#define NAME_WIDTH 16

/* Rounding keeps each end within the tolerance of the midpoint. */
static void
put_part(chebarb_text_t out, const char * before, const arb_t x, const chebarb_report_t report)
{
    char * ends[2];
    mag_t room;

    mag_init(room);
    if (report->opt != NULL)
        mag_sub_lower(room, report->opt->tol, arb_radref(x));
    if (mag_is_zero(room))
        mag_set(room, arb_radref(x));
    chebarb_decimal_enclosure(ends, ends + 1, x, room);
    chebarb_json_take_pair(out, before, ends);
    mag_clear(room);
}

static void
json(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_spectrum_struct * s = report->spectrum;

    if (s == NULL)
        return;
    chebarb_text_append(out, ", \"eigenvalues\": [");
    for (slong i = 0; i < s->length; i++)
    {
        chebarb_text_append(out, i > 0 ? ", {" : "{");
        if (s->values[i].index != CHEBARB_NO_INDEX)
            chebarb_text_printf(out, "\"index\": %ld, ", (long) s->values[i].index);
        chebarb_text_printf(out, "\"multiplicity\": %ld", (long) s->values[i].multiplicity);
        put_part(out, ", \"re\": ", acb_realref(s->values[i].value), report);
        put_part(out, ", \"im\": ", acb_imagref(s->values[i].value), report);
        chebarb_text_append(out, "}");
    }
    chebarb_text_append(out, "]");
}

static void
function_json(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    if (report->spectrum != NULL)
        chebarb_text_printf(out, ", \"eigenvalue\": %ld",
                            (long) chebarb_spectrum_owner(report->spectrum, i));
}

void
chebarb_report_eigenvalue_name(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_problem_struct * problem = report->problem;
    const slong index = report->spectrum->values[i].index;

    chebarb_text_clean(out, problem && problem->eigenvalue ? problem->eigenvalue : "lambda",
                       NAME_WIDTH);
    if (index != CHEBARB_NO_INDEX)
        chebarb_text_printf(out, "[%ld]", (long) index);
    else if (report->spectrum->length > 1)
        chebarb_text_printf(out, " #%ld", (long) i + 1);
}

static void
put_line(chebarb_text_t out, const chebarb_report_t report, slong i, const mag_t level)
{
    const chebarb_eigenvalue_struct * e = report->spectrum->values + i;

    chebarb_report_eigenvalue_name(out, report, i);
    chebarb_summary_ball(out, " = ", acb_realref(e->value), level);
    if (!acb_is_real(e->value))
    {
        chebarb_summary_ball(out, " + ", acb_imagref(e->value), level);
        chebarb_text_append(out, " i");
    }
    if (e->multiplicity != 1)
        chebarb_text_printf(out, ", multiplicity %ld", (long) e->multiplicity);
    chebarb_text_append(out, "\n");
}

static void
summary(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_spectrum_struct * s = report->spectrum;
    mag_t level;

    if (s == NULL)
        return;
    mag_init(level);
    mag_inf(level);
    if (report->opt != NULL && !mag_is_zero(report->opt->tol))
        mag_set(level, report->opt->tol);
    for (slong i = 0; i < s->length; i++)
        put_line(out, report, i, level);
    if (s->length == 0)
        chebarb_text_append(out, "There is no eigenvalue there.\n");
    if (s->functions->length > 0)
        chebarb_text_append(out,
                            s->has_window ? "\nThe eigenfunctions, on the window above:\n" : "\n");
    mag_clear(level);
}

static void
function_summary(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    if (report->spectrum == NULL || report->spectrum->length == 1)
        return;
    chebarb_text_append(out, "    for ");
    chebarb_report_eigenvalue_name(out, report, chebarb_spectrum_owner(report->spectrum, i));
    chebarb_text_append(out, "\n");
}

const chebarb_section chebarb_eigenvalues_section = {.json = json,
                                                     .function_json = function_json,
                                                     .summary = summary,
                                                     .function_summary = function_summary};
