#include <string.h>
#include "report/decimal.h"
#include "report/words.h"

/* The lines that the functions share, which leaves a screen of 24 room for the rest. */
#define BODY_LINES 17
#define NAME_WIDTH 16
#define END_WIDTH 24
#define PREVIEW_DIGITS 6
#define PREVIEW_TERMS 3
#define NOISE_BITS 12
#define BALL_DIGITS 32

static void
take_short(chebarb_text_t out, char * owned, slong most)
{
    chebarb_text_clean(out, owned, most);
    flint_free(owned);
}

static void
put_heading(chebarb_text_t out, const chebarb_report_t report)
{
    chebarb_text_append(out, "Proved for ");
    chebarb_text_clean(out, chebarb_report_variable(report), NAME_WIDTH);
    chebarb_text_append(out, " in [");
    take_short(out, chebarb_report_end(report, 0), END_WIDTH);
    chebarb_text_append(out, ", ");
    take_short(out, chebarb_report_end(report, 1), END_WIDTH);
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

    chebarb_printed_init(printed, f, report->opt);
    take_short(out, chebarb_report_name(report, i), NAME_WIDTH);
    if (f->fun->length > 1)
        chebarb_text_printf(out, ": %ld pieces of degree at most %ld", (long) f->fun->length,
                            degree);
    else
        chebarb_text_printf(out, ": degree %ld", degree);
    if (strcmp(printed->bound, "0") == 0)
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

static void
put_ball(chebarb_text_t out, const char * before, const arb_t x)
{
    const slong bits = FLINT_MIN(arb_rel_accuracy_bits(x), WORD(4) * BALL_DIGITS);
    const slong digits = FLINT_MIN(FLINT_MAX(bits, 0) * 3 / 10 + 2, BALL_DIGITS);

    chebarb_text_append(out, before);
    if (arb_is_exact(x) && arb_bits(x) <= BALL_DIGITS &&
        arf_cmpabs_2exp_si(arb_midref(x), 64) < 0 &&
        (arb_is_zero(x) || arf_cmpabs_2exp_si(arb_midref(x), -BALL_DIGITS) > 0))
        chebarb_text_take(out, chebarb_decimal_round(arb_midref(x), arb_radref(x), ARF_RND_NEAR));
    else
        chebarb_text_take(out, arb_get_str(x, digits, ARB_STR_MORE));
    chebarb_text_append(out, "\n");
}

/* At most `lines` lines: all the balls, or the first ones and the last. */
static void
put_list(chebarb_text_t out, const char * label, arb_srcptr x, slong len, slong lines)
{
    for (slong i = 0; i < len && lines > 0; i++)
    {
        if (len <= lines || i < FLINT_MAX(lines - 2, 1) || (i + 1 == len && lines > 2))
            put_ball(out, label, x + i);
        else if (i == FLINT_MAX(lines - 2, 1) && lines > 1)
            chebarb_text_append(out, "      ...\n");
    }
}

static void
put_roots(chebarb_text_t out, const chebarb_report_t report, slong i, slong lines)
{
    const arb_chebroots_struct * r = report->answers[i].roots;
    const int advised = r->num_undecided > 0 && lines > 1;

    lines -= advised;

    const slong undecided = FLINT_MIN(r->num_undecided, FLINT_MAX(lines / 2, lines - r->num_roots));

    chebarb_text_printf(out, "    %s%ld root%s", r->num_undecided ? "" : "exactly ",
                        (long) r->num_roots, r->num_roots == 1 ? "" : "s");
    if (r->num_undecided > 0)
        chebarb_text_printf(out, " found, and %ld undecided region%s", (long) r->num_undecided,
                            r->num_undecided == 1 ? "" : "s");
    chebarb_text_append(out, "\n");
    put_list(out, "      ", r->roots, r->num_roots, lines - undecided);
    put_list(out, "      undecided: ", r->undecided, r->num_undecided, undecided);
    if (advised)
        chebarb_report_advise(out, report, i);
}

/* The function's bounds and answers, with `spare` more lines for a preview and for roots. */
static void
put_function(chebarb_text_t out, const chebarb_report_t report, slong i, slong spare)
{
    const arb_chebfun_struct * f = report->result->functions[i].fun;
    const chebarb_answers_struct * answers = report->answers + i;

    put_bounds(out, report, i);
    if (f->length == 1 && spare > (report->has_roots ? 3 : 0))
    {
        put_preview(out, f->pieces->poly, report->result->functions[i].bound);
        spare--;
    }
    if (report->point != NULL)
    {
        chebarb_text_append(out, "    value at ");
        chebarb_text_clean(out, report->point, END_WIDTH);
        put_ball(out, ": ", answers->value);
    }
    if (report->has_integral)
        put_ball(out, "    integral: ", answers->integral);
    if (report->has_range)
    {
        put_ball(out, "    minimum: ", answers->min);
        put_ball(out, "    maximum: ", answers->max);
    }
    if (report->has_roots)
        put_roots(out, report, i, spare);
}

/* One line for the functions from `first` on. */
static void
put_rest(chebarb_text_t out, const chebarb_report_t report, slong first)
{
    const chebarb_result_struct * res = report->result;
    slong worst = first;

    for (slong i = first; i < res->length; i++)
        if (mag_cmp(res->functions[i].bound, res->functions[worst].bound) > 0)
            worst = i;
    chebarb_text_printf(out, "... and %ld more, of which this has the largest bound:\n",
                        (long) (res->length - first));
    put_bounds(out, report, worst);
}

char *
chebarb_report_summary(const chebarb_report_t report)
{
    const slong count = report->result->length;
    const slong least = 1 + (report->point != NULL) + report->has_integral + 2 * report->has_range +
                        report->has_roots;
    const slong shown = count * least <= BODY_LINES + 2 ? count : BODY_LINES / least;
    chebarb_text_t out;

    chebarb_text_init(out);
    put_heading(out, report);
    for (slong i = 0; i < shown; i++)
        put_function(out, report, i, FLINT_MAX(BODY_LINES / shown - least, 0));
    if (shown < count)
        put_rest(out, report, shown);
    return chebarb_text_finish(out);
}
