#include "report/decimal.h"
#include "report/section.h"

#define SECONDS_DIGITS 3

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
    chebarb_json_take_pair(out, before, ends);
    arb_clear(reach);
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
    for (slong i = 0; i < len; i++)
    {
        const slong j = chebarb_ball_room(room, x, len, i, other, other_len);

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
        chebarb_json_enclosure(out, ", \"value\": ", answers->value);
    if (report->has_integral)
        chebarb_json_enclosure(out, ", \"integral\": ", answers->integral);
    if (report->has_range)
    {
        chebarb_json_enclosure(out, ", \"range\": [", answers->min);
        chebarb_json_enclosure(out, ", ", answers->max);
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
    chebarb_text_printf(
        out, "{\"span\": [\"%s\", \"%s\"], %s\"bound\": \"%s\", \"coefficients\": [", piece->start,
        piece->end, piece->is_narrow ? "\"narrow\": true, " : "", piece->bound);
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
    chebarb_json_take_string(out, "{\"name\": ", chebarb_report_name(report, i));
    chebarb_json_string(out, ", \"bound\": ", printed->bound);
    chebarb_json_string(out, ", \"lower\": ", printed->lower);
    if (printed->outside != NULL)
        chebarb_json_string(out, ", \"bound_outside_jumps\": ", printed->outside);
    chebarb_sections_function_json(out, report, i);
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
    chebarb_json_head(out, "proved", report->settings, report->num_settings);
    chebarb_json_string(out, ", \"method\": ", chebarb_method_name(res->method));
    if (report->seconds >= 0)
    {
        chebarb_text_append(out, ", \"seconds\": ");
        chebarb_text_take(out, chebarb_decimal_double(report->seconds, SECONDS_DIGITS));
    }
    chebarb_json_string(out, ", \"variable\": ", chebarb_report_variable(report));
    chebarb_json_take_string(out, ", \"interval\": [", chebarb_report_end(report, 0));
    chebarb_json_take_string(out, ", ", chebarb_report_end(report, 1));
    chebarb_text_append(out, "]");
    if (report->point != NULL)
        chebarb_json_string(out, ", \"at\": ", report->point);
    for (slong i = 0; i < res->num_details; i++)
    {
        chebarb_json_string(out, i > 0 ? ", " : ", \"details\": {", res->details[i].name);
        chebarb_text_printf(out, ": %s%s", res->details[i].value,
                            i + 1 < res->num_details ? "" : "}");
    }
    chebarb_sections_json(out, report);
    chebarb_text_append(out, ", \"functions\": [");
    if (report->minimax != NULL)
        chebarb_monomials_json(out, report);
    for (slong i = 0; report->minimax == NULL && i < res->length; i++)
    {
        chebarb_text_append(out, i > 0 ? ", " : "");
        put_function(out, report, i);
    }
    chebarb_text_append(out, "]}\n");
    return chebarb_text_finish(out);
}
