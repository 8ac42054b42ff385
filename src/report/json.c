#include <string.h>
#include "report/decimal.h"
#include "report/words.h"

#define SECONDS_DIGITS 3

/* Writes the first len bytes as a string; no character straddles that end. */
static void
put_prefix(chebarb_text_t out, const char * text, size_t len)
{
    chebarb_text_append(out, "\"");
    for (const char * end = text + len; text < end;)
    {
        if (*text == '"' || *text == '\\')
            chebarb_text_printf(out, "\\%c", *text++);
        else if ((unsigned char) *text < ' ')
            chebarb_text_printf(out, "\\u%04x", (unsigned) *text++);
        else
            text = chebarb_text_character(out, text);
    }
    chebarb_text_append(out, "\"");
}

static void
put_string(chebarb_text_t out, const char * before, const char * text)
{
    chebarb_text_append(out, before);
    put_prefix(out, text, strlen(text));
}

static void
take_string(chebarb_text_t out, const char * before, char * owned)
{
    put_string(out, before, owned);
    flint_free(owned);
}

static void
put_head(chebarb_text_t out, const char * status, const char * const * settings, slong count)
{
    const char * separator = ", \"set\": {";

    put_string(out, "{\"format\": \"chebarb-result/1\", \"status\": ", status);
    for (slong i = 0; i < count; i++)
    {
        const size_t len = strcspn(settings[i], "=");
        slong j = i + 1;

        while (j < count && strncmp(settings[i], settings[j], len + 1) != 0)
            j++;
        if (j < count) /* a later one overrides it */
            continue;
        chebarb_text_append(out, separator);
        put_prefix(out, settings[i], len);
        put_string(out, ": ", settings[i] + len + (settings[i][len] == '='));
        separator = ", ";
    }
    chebarb_text_append(out, count > 0 ? "}" : "");
}

static void
take_pair(chebarb_text_t out, const char * before, char * const * ends)
{
    chebarb_text_printf(out, "%s[\"%s\", \"%s\"]", before, ends[0], ends[1]);
    flint_free(ends[0]);
    flint_free(ends[1]);
}

static void
put_enclosure(chebarb_text_t out, const char * before, const arb_t x)
{
    char * ends[2];

    chebarb_decimal_enclosure(ends, ends + 1, x, arb_radref(x));
    take_pair(out, before, ends);
}

/* Where rounding could pass an end of the interval, it stops there. An end is NULL if another
   ball lies on that side. */
static void
put_region(chebarb_text_t out, const char * before, const arb_t x, const mag_t room, const arb_t a,
           const arb_t b)
{
    char *ends[2], *limits[2];
    arb_t reach;

    arb_init(reach);
    mag_mul_2exp_si(arb_radref(reach), arb_radref(x), -CHEBARB_DECIMAL_ENCLOSURE_BITS);
    mag_min(arb_radref(reach), arb_radref(reach), room);
    arb_add(reach, reach, x, ARF_PREC_EXACT);
    chebarb_decimal_enclosure(ends, ends + 1, x, room);
    for (int right = 0; right < 2; right++)
    {
        const arb_struct * limit = right ? b : a;

        if (limit == NULL || !arb_contains(reach, limit))
            continue;
        chebarb_decimal_enclosure(limits, limits + 1, limit, room);
        flint_free(ends[right]);
        flint_free(limits[!right]);
        ends[right] = limits[right];
    }
    take_pair(out, before, ends);
    arb_clear(reach);
}

/* Lowers room to a quarter of the gap between two balls. */
static void
keep_apart(mag_t room, const arb_t x, const arb_t y)
{
    arb_t difference;
    mag_t gap;

    arb_init(difference);
    mag_init(gap);
    arb_sub(difference, x, y, WORD(2) * MAG_BITS);
    arb_get_mag_lower(gap, difference);
    mag_mul_2exp_si(gap, gap, -2);
    mag_min(room, room, gap);
    arb_clear(difference);
    mag_clear(gap);
}

/* Writes one of two ordered lists of balls, so that none grows to meet a ball of either;
   see doc/proofs/printing.rst, "root enclosures". */
static void
put_apart(chebarb_text_t out, const char * key, arb_srcptr x, slong len, arb_srcptr other,
          slong other_len, const arb_chebfun_t f)
{
    mag_t room;

    mag_init(room);
    chebarb_text_printf(out, ", \"%s\": [", key);
    for (slong i = 0, j = 0; i < len; i++)
    {
        while (j < other_len && arf_cmp(arb_midref(other + j), arb_midref(x + i)) < 0)
            j++;
        mag_inf(room);
        if (i > 0)
            keep_apart(room, x + i, x + i - 1);
        if (i + 1 < len)
            keep_apart(room, x + i, x + i + 1);
        if (j > 0)
            keep_apart(room, x + i, other + j - 1);
        if (j < other_len)
            keep_apart(room, x + i, other + j);
        put_region(out, i > 0 ? ", " : "", x + i, room, i == 0 && j == 0 ? f->a : NULL,
                   i + 1 == len && j == other_len ? f->b : NULL);
    }
    chebarb_text_append(out, "]");
    mag_clear(room);
}

static void
put_answers(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_answers_struct * answers = report->answers + i;
    const arb_chebfun_struct * f = report->result->functions[i].fine;
    const arb_chebroots_struct * r = answers->roots;

    if (report->point != NULL)
        put_enclosure(out, ", \"value\": ", answers->value);
    if (report->has_integral)
        put_enclosure(out, ", \"integral\": ", answers->integral);
    if (report->has_range)
    {
        put_enclosure(out, ", \"range\": [", answers->min);
        put_enclosure(out, ", ", answers->max);
        chebarb_text_append(out, "]");
    }
    if (report->has_roots)
    {
        put_apart(out, "roots", r->roots, r->num_roots, r->undecided, r->num_undecided, f);
        put_apart(out, "undecided", r->undecided, r->num_undecided, r->roots, r->num_roots, f);
    }
}

static void
put_piece(chebarb_text_t out, const chebarb_printed_piece_struct * piece)
{
    chebarb_text_printf(out, "{\"span\": [\"%s\", \"%s\"], \"bound\": \"%s\", \"coefficients\": [",
                        piece->start, piece->end, piece->bound);
    for (slong k = 0; k < piece->length; k++)
    {
        chebarb_text_append(out, k > 0 ? "\", \"" : "\"");
        chebarb_text_append(out, piece->coeffs[k]);
    }
    chebarb_text_append(out, "\"]}");
}

static void
put_function(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    chebarb_printed_t printed;

    chebarb_printed_init(printed, report->result->functions + i, report->opt);
    take_string(out, "{\"name\": ", chebarb_report_name(report, i));
    put_string(out, ", \"bound\": ", printed->bound);
    put_string(out, ", \"lower\": ", printed->lower);
    put_answers(out, report, i);
    chebarb_text_append(out, ", \"pieces\": [");
    for (slong j = 0; j < printed->length; j++)
    {
        chebarb_text_append(out, j > 0 ? ", " : "");
        put_piece(out, printed->pieces + j);
    }
    chebarb_text_append(out, "]}");
    chebarb_printed_clear(printed);
}

char *
chebarb_report_json(const chebarb_report_t report)
{
    const chebarb_result_struct * res = report->result;
    chebarb_text_t out;

    chebarb_text_init(out);
    put_head(out, "proved", report->settings, report->num_settings);
    put_string(out, ", \"method\": ", chebarb_method_name(res->method));
    if (report->seconds >= 0)
    {
        chebarb_text_append(out, ", \"seconds\": ");
        chebarb_text_take(out, chebarb_decimal_double(report->seconds, SECONDS_DIGITS));
    }
    put_string(out, ", \"variable\": ", chebarb_report_variable(report));
    take_string(out, ", \"interval\": [", chebarb_report_end(report, 0));
    take_string(out, ", ", chebarb_report_end(report, 1));
    chebarb_text_append(out, "]");
    if (report->point != NULL)
        put_string(out, ", \"at\": ", report->point);
    for (slong i = 0; i < res->num_details; i++)
    {
        put_string(out, i > 0 ? ", " : ", \"details\": {", res->details[i].name);
        chebarb_text_printf(out, ": %s%s", res->details[i].value,
                            i + 1 < res->num_details ? "" : "}");
    }
    chebarb_text_append(out, ", \"functions\": [");
    for (slong i = 0; i < res->length; i++)
    {
        chebarb_text_append(out, i > 0 ? ", " : "");
        put_function(out, report, i);
    }
    chebarb_text_append(out, "]}\n");
    return chebarb_text_finish(out);
}

char *
chebarb_reason_json(const chebarb_reason_t why, const char * const * settings, slong num_settings)
{
    static const char * const causes[] = {
        [CHEBARB_CAUSE_NONE] = "none",           [CHEBARB_CAUSE_INPUT] = "input",
        [CHEBARB_CAUSE_DOMAIN] = "domain",       [CHEBARB_CAUSE_SINGULAR] = "singular",
        [CHEBARB_CAUSE_UNCERTAIN] = "uncertain", [CHEBARB_CAUSE_METHOD] = "method",
        [CHEBARB_CAUSE_LIMIT] = "limit",         [CHEBARB_CAUSE_CLAIM] = "claim",
        [CHEBARB_CAUSE_CANCELLED] = "cancelled"};
    chebarb_text_t out;

    chebarb_text_init(out);
    put_head(out, why->cause == CHEBARB_CAUSE_INPUT ? "invalid" : "unproved", settings,
             num_settings);
    put_string(out, ", \"cause\": ", causes[why->cause]);
    if (why->line > 0)
        chebarb_text_printf(out, ", \"line\": %ld, \"column\": %ld", (long) why->line,
                            (long) why->column);
    put_string(out, ", \"message\": ", why->message);
    chebarb_text_append(out, "}\n");
    return chebarb_text_finish(out);
}
