#include <float.h>
#include <string.h>
#include "report/decimal.h"
#include "report/words.h"

#define REPLACEMENT "\xef\xbf\xbd"

char *
chebarb_report_name(const chebarb_report_t report, slong i)
{
    const chebarb_result_struct * res = report->result;
    const chebarb_function_struct * f = res->functions + i;
    chebarb_text_t out;

    chebarb_text_init(out);
    if (report->spectrum != NULL && report->spectrum->is_complex && report->problem != NULL)
        chebarb_text_printf(out, "%s(%s)", f->unknown % 2 ? "im" : "re",
                            report->problem->names[f->unknown / 2]);
    else if (report->problem != NULL && f->unknown < report->problem->num_names)
        chebarb_text_append(out, report->problem->names[f->unknown]);
    else if (res->functions[res->length - 1].unknown == 0)
        chebarb_text_append(out, "f");
    else
        chebarb_text_printf(out, "f%ld", (long) f->unknown);
    for (slong k = 0; k < f->derivative; k++)
        chebarb_text_append(out, "'");
    return chebarb_text_finish(out);
}

const char *
chebarb_report_variable(const chebarb_report_t report)
{
    return report->problem != NULL && report->problem->variable ? report->problem->variable : "x";
}

static char *
written_end(const arb_expr_struct * end, const char * text)
{
    chebarb_text_t out;
    fmpq_t exact;

    chebarb_text_init(out);
    fmpq_init(exact);
    if (end != NULL && arb_expr_get_fmpq(exact, end))
        chebarb_text_take(out, chebarb_decimal_fmpq(exact));
    else
        chebarb_text_append(out, text);
    fmpq_clear(exact);
    return chebarb_text_finish(out);
}

static char *
ball_end(const arb_t end)
{
    mag_t zero;

    if (!arb_is_exact(end))
        return arb_get_str(end, arb_bits(end) / 3 + 1, 0);
    mag_init(zero);
    char * res = chebarb_decimal_round(arb_midref(end), zero, ARF_RND_NEAR);
    mag_clear(zero);
    return res;
}

char *
chebarb_report_end(const chebarb_report_t report, int right)
{
    const chebarb_problem_struct * problem = report->problem;
    const chebarb_spectrum_struct * s = report->spectrum;

    if (s != NULL && s->has_window)
    {
        char * text = arb_expr_get_str(right ? s->b : s->a, DBL_DECIMAL_DIG);
        char * res = written_end(right ? s->b : s->a, text);

        flint_free(text);
        return res;
    }
    if (problem == NULL && report->result->length == 0)
        return written_end(NULL, "?");
    if (problem == NULL)
        return ball_end(right ? report->result->functions->fun->b
                              : report->result->functions->fun->a);
    if (right ? problem->b_is_infinite : problem->a_is_infinite)
        return written_end(NULL, right ? "inf" : "-inf");
    return right ? written_end(problem->b, problem->b_text)
                 : written_end(problem->a, problem->a_text);
}

/* The length of the sequence at s if it encodes a printable character, and otherwise 0. */
static int
printable_length(const unsigned char * s)
{
    static const ulong least[] = {0, 0x20, 0xa0, 0x800, 0x10000};
    const int len = *s < 0x80 ? 1 : *s < 0xc0 ? 0 : *s < 0xe0 ? 2 : *s < 0xf0 ? 3 : 4;
    ulong code = *s & (len == 1 ? 0x7f : 0xff >> len);

    for (int k = 1; k < len; k++)
    {
        if ((s[k] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (s[k] & 0x3f);
    }
    if (code < least[len] || code == 0x7f || code > 0x10ffff || (code & 0x1ff800) == 0xd800 ||
        (code | 1) == 0xffff)
        return 0;
    return len;
}

const char *
chebarb_text_character(chebarb_text_t out, const char * text)
{
    const int len = printable_length((const unsigned char *) text);

    if (len > 0)
        chebarb_text_append_bytes(out, text, len);
    else
        chebarb_text_append(out, strchr("\t\n\r", *text) ? " " : REPLACEMENT);
    return text + FLINT_MAX(len, 1);
}

void
chebarb_text_clean(chebarb_text_t out, const char * text, slong most)
{
    for (slong n = 0; *text && n < most; n++)
        text = chebarb_text_character(out, text);
    if (*text)
        chebarb_text_append(out, "...");
}
