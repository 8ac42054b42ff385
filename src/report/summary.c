#include <string.h>
#include "report/decimal.h"
#include "report/section.h"

/* The lines that the functions share, which leaves a screen of 24 room for the rest. */
#define BODY_LINES 17
#define NAME_WIDTH 16
#define END_WIDTH 24
#define PREVIEW_DIGITS 6
#define PREVIEW_TERMS 3
#define NOISE_BITS 12
/* A root is shown to this many bits of the interval's length, if they are known. */
#define ROOT_BITS 53

static void
take_short(chebarb_text_t out, char * owned, slong most)
{
    chebarb_text_clean(out, owned, most);
    flint_free(owned);
}

/* A long decimal would lose its exponent when cut short, so it is shown as it was written. */
static void
put_end(chebarb_text_t out, const chebarb_report_t report, int right)
{
    const chebarb_problem_struct * problem = report->problem;
    const char * written = problem == NULL ? NULL : right ? problem->b_text : problem->a_text;
    char * end = chebarb_report_end(report, right);

    chebarb_text_clean(out, written != NULL && strlen(end) > END_WIDTH ? written : end, END_WIDTH);
    flint_free(end);
}

static void
put_heading(chebarb_text_t out, const chebarb_report_t report)
{
    chebarb_text_append(out, "Proved for ");
    chebarb_text_clean(out, chebarb_report_variable(report), NAME_WIDTH);
    chebarb_text_append(out, " in [");
    put_end(out, report, 0);
    chebarb_text_append(out, ", ");
    put_end(out, report, 1);
    chebarb_text_printf(out, "] by the %s method", chebarb_method_name(report->result->method));
    if (report->seconds >= 0)
    {
        chebarb_text_append(out, ", in ");
        chebarb_text_take(out, chebarb_decimal_double(report->seconds, 2));
        chebarb_text_append(out, " s");
    }
    chebarb_text_append(out, ".\n\n");
}

static void
put_bounds(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_function_struct * f = report->result->functions + i;
    const long degree = (long) FLINT_MAX(arb_chebfun_degree(f->fun), 0);
    chebarb_printed_t printed;

    chebarb_printed_init_brief(printed, f, report->opt);
    take_short(out, chebarb_report_name(report, i), NAME_WIDTH);
    if (f->fun->length > 1)
        chebarb_text_printf(out, ": %ld pieces of degree at most %ld", (long) f->fun->length,
                            degree);
    else
        chebarb_text_printf(out, ": degree %ld", degree);
    if (printed->outside != NULL)
        chebarb_text_printf(out, ", error at most %s (%s on narrow pieces)\n", printed->outside,
                            printed->bound);
    else if (strcmp(printed->bound, "0") == 0)
        chebarb_text_append(out, ", exact\n");
    else if (strcmp(printed->lower, "0") == 0)
        chebarb_text_printf(out, ", error at most %s\n", printed->bound);
    else
        chebarb_text_printf(out, ", error at most %s (and at least %s)\n", printed->bound,
                            printed->lower);
    chebarb_printed_clear(printed);
}

/* The first terms that are not far below the bound, and the last, shortened. */
static void
put_preview(chebarb_text_t out, const arb_chebpoly_t poly, const mag_t bound)
{
    slong terms = 0, left_out = 0;
    mag_t noise;

    mag_init(noise);
    mag_mul_2exp_si(noise, bound, -NOISE_BITS);
    chebarb_text_append(out, "    about ");
    for (slong k = 0; k < poly->length; k++)
    {
        const arf_struct * c = arb_midref(poly->coeffs + k);

        if (arf_cmpabs_mag(c, noise) <= 0)
            continue;
        if (terms >= PREVIEW_TERMS && k + 1 < poly->length)
        {
            chebarb_text_append(out, left_out++ ? "" : " + ...");
            continue;
        }
        char * digits = chebarb_decimal_near(c, terms < PREVIEW_TERMS ? PREVIEW_DIGITS : 2);
        const int negative = *digits == '-';
        if (terms++ > 0)
            chebarb_text_printf(out, " %c %s T%ld", "+-"[negative], digits + negative, (long) k);
        else
            chebarb_text_printf(out, "%s T%ld", digits, (long) k);
        flint_free(digits);
    }
    chebarb_text_append(out, terms > 0 ? "\n" : "0\n");
    mag_clear(noise);
}

/* The accuracy that was asked of function i: the tolerance, or the error at a given degree. */
static void
asked_level(mag_t res, const chebarb_report_t report, slong i)
{
    const chebarb_options_struct * opt = report->opt;

    mag_inf(res);
    if (opt != NULL && !mag_is_zero(opt->tol))
        mag_set(res, opt->tol);
    else if (opt != NULL && opt->degree >= 0 && !mag_is_zero(report->result->functions[i].lower))
        mag_set(res, report->result->functions[i].lower);
}

static void
put_ball(chebarb_text_t out, const char * before, const arb_t x, const mag_t level)
{
    chebarb_summary_ball(out, before, x, level);
    chebarb_text_append(out, "\n");
}

/* Whether the ball that a text stands for lies within `room` of x. */
static int
stays_within(const char * text, const arb_t x, const mag_t room)
{
    const slong prec = arb_bits(x) + 4 * (slong) strlen(text) + FLINT_BITS;
    arb_t printed;
    arf_t reach, allowed;

    arb_init(printed);
    arf_init(reach);
    arf_init(allowed);

    const int is_ball = arb_set_str(printed, text, prec) == 0;

    arb_sub_arf(printed, printed, arb_midref(x), prec);
    arb_get_abs_ubound_arf(reach, printed, prec);
    arf_set_mag(allowed, arb_radref(x));
    arf_sub(reach, reach, allowed, prec, ARF_RND_CEIL);
    arf_set_mag(allowed, room);

    const int within = is_ball && arb_is_finite(printed) && arf_cmp(reach, allowed) <= 0;

    arb_clear(printed);
    arf_clear(reach);
    arf_clear(allowed);
    return within;
}

/* As a ball if rounding then widens x by at most `room`, and otherwise by its ends; see
   doc/proofs/printing.rst, "root enclosures". */
static void
put_region(chebarb_text_t out, const char * label, const arb_t x, const mag_t level,
           const mag_t room)
{
    chebarb_text_t ball;
    char * ends[2];
    mag_t finer;

    mag_init(finer);
    mag_min(finer, level, room);
    chebarb_text_init(ball);
    chebarb_summary_ball(ball, "", x, finer);
    if (stays_within(ball->chars, x, room))
        chebarb_text_printf(out, "%s%s\n", label, ball->chars);
    else
    {
        chebarb_decimal_enclosure(ends, ends + 1, x, room);
        chebarb_text_printf(out, "%s[%s, %s]\n", label, ends[0], ends[1]);
        flint_free(ends[0]);
        flint_free(ends[1]);
    }
    flint_free(chebarb_text_finish(ball));
    mag_clear(finer);
}

/* At most `lines` lines: all the roots or undecided regions, or the first ones and the last. */
static void
put_list(chebarb_text_t out, const arb_chebroots_t r, int undecided, const mag_t level, slong lines)
{
    arb_srcptr x = undecided ? r->undecided : r->roots, other = undecided ? r->roots : r->undecided;
    const slong len = undecided ? r->num_undecided : r->num_roots;
    mag_t room;

    mag_init(room);
    for (slong i = 0; i < len && lines > 0; i++)
    {
        if (len <= lines || i < FLINT_MAX(lines - 2, 1) || (i + 1 == len && lines > 2))
        {
            chebarb_ball_room(room, x, len, i, other, r->num_roots + r->num_undecided - len);
            put_region(out, undecided ? "      undecided: " : "      ", x + i, level, room);
        }
        else if (i == FLINT_MAX(lines - 2, 1) && lines > 1)
            chebarb_text_append(out, "      ...\n");
    }
    mag_clear(room);
}

/* Far from 0, a root takes more digits to place it in the interval. */
static void
root_level(mag_t res, const chebarb_report_t report, slong i)
{
    const arb_chebfun_struct * f = report->result->functions[i].fine;
    arb_t length;

    arb_init(length);
    arb_sub(length, f->b, f->a, MAG_BITS);
    arb_mul_2exp_si(length, length, -ROOT_BITS);
    arb_get_mag(res, length);
    asked_level(arb_radref(length), report, i);
    mag_min(res, res, arb_radref(length));
    arb_clear(length);
}

static void
put_roots(chebarb_text_t out, const chebarb_report_t report, slong i, slong lines)
{
    const arb_chebroots_struct * r = report->answers[i].roots;
    const int advised = r->num_undecided > 0 && lines > 1;
    mag_t level;

    lines -= advised;

    const slong undecided = FLINT_MIN(r->num_undecided, FLINT_MAX(lines / 2, lines - r->num_roots));

    chebarb_text_printf(out, "    %s%ld root%s", r->num_undecided ? "" : "exactly ",
                        (long) r->num_roots, r->num_roots == 1 ? "" : "s");
    if (r->num_undecided > 0)
        chebarb_text_printf(out, " found, and %ld undecided region%s", (long) r->num_undecided,
                            r->num_undecided == 1 ? "" : "s");
    chebarb_text_append(out, "\n");
    mag_init(level);
    root_level(level, report, i);
    put_list(out, r, 0, level, lines - undecided);
    put_list(out, r, 1, level, undecided);
    mag_clear(level);
    if (advised)
        chebarb_report_advise(out, report, i);
}

/* The function's bounds and answers, with `spare` more lines for a preview and for roots. */
static void
put_function(chebarb_text_t out, const chebarb_report_t report, slong i, slong spare)
{
    const arb_chebfun_struct * f = report->result->functions[i].fun;
    const chebarb_answers_struct * answers = report->answers + i;
    mag_t level;

    mag_init(level);
    asked_level(level, report, i);
    put_bounds(out, report, i);
    chebarb_sections_function_summary(out, report, i);
    if (f->length == 1 && spare > (report->has_roots ? 3 : 0))
    {
        put_preview(out, f->pieces->poly, report->result->functions[i].bound);
        spare--;
    }
    if (report->point != NULL)
    {
        chebarb_text_append(out, "    value at ");
        chebarb_text_clean(out, report->point, END_WIDTH);
        put_ball(out, ": ", answers->value, level);
    }
    if (report->has_integral)
        put_ball(out, "    integral: ", answers->integral, level);
    if (report->has_range)
    {
        put_ball(out, "    minimum: ", answers->min, level);
        put_ball(out, "    maximum: ", answers->max, level);
    }
    if (report->has_roots)
        put_roots(out, report, i, spare);
    mag_clear(level);
}

/* One line for the functions from `first` on. */
static void
put_rest(chebarb_text_t out, const chebarb_report_t report, slong first)
{
    const chebarb_result_struct * res = report->result;
    slong worst = first, missed = 0;

    for (slong i = first; i < res->length; i++)
    {
        missed += res->functions[i].missed != CHEBARB_GOAL_MET;
        if (mag_cmp(res->functions[i].bound, res->functions[worst].bound) > 0)
            worst = i;
    }
    chebarb_text_printf(out, "... and %ld more", (long) (res->length - first));
    if (missed > 0)
        chebarb_text_printf(out, " (%ld short of the goal)", (long) missed);
    chebarb_text_append(out, ", of which this has the largest bound:\n");
    put_bounds(out, report, worst);
}

/* The most lines that the sections add to a function. */
static slong
section_lines(const chebarb_report_t report)
{
    slong most = 0;

    for (slong i = 0; i < report->result->length; i++)
    {
        chebarb_text_t text;
        slong lines = 0;

        chebarb_text_init(text);
        chebarb_sections_function_summary(text, report, i);
        for (slong k = 0; k < text->length; k++)
            lines += text->chars[k] == '\n';
        most = FLINT_MAX(most, lines);
        flint_free(chebarb_text_finish(text));
    }
    return most;
}

char *
chebarb_report_summary(const chebarb_report_t report)
{
    const slong count = report->minimax == NULL ? report->result->length : 0;
    const slong least = 1 + (report->point != NULL) + report->has_integral + 2 * report->has_range +
                        report->has_roots + section_lines(report);
    const slong shown = count * least <= BODY_LINES + 2 ? count : FLINT_MAX(BODY_LINES / least, 1);
    chebarb_text_t out;

    chebarb_text_init(out);
    put_heading(out, report);
    chebarb_sections_summary(out, report);
    if (report->minimax != NULL)
        chebarb_monomials_summary(out, report);
    for (slong i = 0; i < shown; i++)
        put_function(out, report, i, FLINT_MAX(BODY_LINES / shown - least, 0));
    if (shown < count)
        put_rest(out, report, shown);
    return chebarb_text_finish(out);
}
