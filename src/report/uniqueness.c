/* What is said of a nonlinear problem's solution: its constants, and how far it is the only one. */

#include "problem/internal.h"
#include "report/section.h"
#include "result/internal.h"

#define NAME_SIZE 32

static int
is_nonlinear(const chebarb_report_t report)
{
    return report->result != NULL &&
           (report->problem != NULL
                ? report->problem->kind == CHEBARB_PROBLEM_NONLINEAR
                : report->result->num_constants > 0 || mag_is_finite(report->result->isolation));
}

static const char *
constant_name(char * spare, const chebarb_report_t report, slong i)
{
    const char * name =
        report->problem != NULL ? chebarb_problem_constant_name(report->problem, i) : NULL;

    snprintf(spare, NAME_SIZE, "c%ld", (long) i);
    return name != NULL ? name : spare;
}

/* A best polynomial comes with its solution's isolation, but without the constants. */
static chebarb_result_struct
facts_of(const chebarb_report_t report)
{
    if (report->minimax == NULL)
        return *report->result;
    return (chebarb_result_struct){.isolation = {*report->minimax->isolation}};
}

static void
json(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_result_struct facts = facts_of(report), *res = &facts;
    char spare[NAME_SIZE];

    if (!is_nonlinear(report))
        return;
    chebarb_text_append(out, ", \"constants\": [");
    for (slong i = 0; i < res->num_constants; i++)
    {
        chebarb_json_string(
            out, i > 0 ? ", {\"name\": " : "{\"name\": ", constant_name(spare, report, i));
        chebarb_json_enclosure(out, ", \"value\": ", res->constants + i);
        chebarb_text_append(out, "}");
    }
    chebarb_text_printf(out, "], \"unique\": %s", mag_is_inf(res->isolation) ? "true" : "false");
    if (mag_is_finite(res->isolation))
    {
        chebarb_mag_format(spare, res->isolation, 0);
        chebarb_json_string(out, ", \"isolation\": ", spare);
    }
}

/* The sentence must name every quantity in which the distance is measured. */
static void
put_isolation(chebarb_text_t out, const chebarb_report_t report, const chebarb_result_t res)
{
    const chebarb_problem_struct * problem = report->problem;
    char digits[CHEBARB_MAG_TEXT_SIZE];

    chebarb_mag_format(digits, res->isolation, 0);
    chebarb_text_printf(
        out, "A solution exists, and no other is within %s of it in every derivative", digits);
    if (problem != NULL ? chebarb_problem_constant_name(problem, 0) != NULL
                        : res->num_constants > 0)
        chebarb_text_append(out, " and constant");
    if (problem == NULL || chebarb_problem_has_inner_terms(problem))
        chebarb_text_append(out, ", and in any flux or integral");
    chebarb_text_append(out, ".\n");
}

static void
summary(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_result_struct facts = facts_of(report), *res = &facts;
    char spare[NAME_SIZE];
    mag_t level;

    if (!is_nonlinear(report))
        return;
    mag_init(level);
    if (mag_is_inf(res->isolation))
        chebarb_text_append(out, "There is exactly one solution.\n");
    else
        put_isolation(out, report, res);
    for (slong i = 0; i < res->num_constants; i++)
    {
        chebarb_text_clean(out, constant_name(spare, report, i), NAME_SIZE);
        chebarb_summary_ball(out, " = ", res->constants + i, level);
        chebarb_text_append(out, "\n");
    }
    mag_clear(level);
}

const chebarb_section chebarb_uniqueness_section = {.json = json, .summary = summary};
