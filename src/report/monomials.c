/* A polynomial in powers of x, as JSON, for people, and as a certificate's claims. */

#include <string.h>
#include "minimax/internal.h"
#include "report/decimal.h"
#include "report/section.h"

/* The digits of a coefficient in the summary, which tell doubles apart; and of the optimum. */
#define COEFFICIENT_DIGITS 17
#define OPTIMUM_DIGITS 4
/* The summary lists the terms of at most so many pieces. */
#define LISTED_PIECES 2
/* A claim is this many times the bound, which leaves a fresh proof room. */
#define CLAIM_SLACK 1.01

static const char * const measures[] = {[CHEBARB_MINIMAX_ABSOLUTE] = "absolute",
                                        [CHEBARB_MINIMAX_RELATIVE] = "relative",
                                        [CHEBARB_MINIMAX_WEIGHTED] = "weighted"};

static char *
short_bound(const mag_t x, arf_rnd_t rnd)
{
    mag_t step;
    arf_t y;

    mag_init(step);
    arf_init(y);
    arf_set_mag(y, x);
    chebarb_decimal_step(step, y, OPTIMUM_DIGITS);

    char * res = chebarb_decimal_round(y, step, rnd);

    mag_clear(step);
    arf_clear(y);
    return res;
}

/* How the items of a list are written; each is the coefficient c of the power k. */
typedef void (*term_writer)(chebarb_text_t out, const chebarb_report_t report, const fmpq_t c,
                            slong k);

static void
put_terms(chebarb_text_t out, const chebarb_report_t report, const fmpq_poly_t poly,
          const char * separator, term_writer put)
{
    const char * before = "";
    fmpq_t c;

    fmpq_init(c);
    for (slong k = 0; k < FLINT_MAX(poly->length, 1); k++)
    {
        fmpq_poly_get_coeff_fmpq(c, poly, k);
        if (fmpq_is_zero(c) && poly->length > 0)
            continue;
        chebarb_text_append(out, before);
        put(out, report, c, k);
        before = separator;
    }
    fmpq_clear(c);
}

/* In hexadecimal, as a sum of doubles if the formats ask for it; or else as a fraction. */
static void
put_exact(chebarb_text_t out, const chebarb_report_t report, const fmpq_t c)
{
    chebarb_minimax_format_t format;
    fmpq_t rest, word;

    fmpq_init(rest);
    fmpq_init(word);
    fmpq_set(rest, c);
    chebarb_minimax_format_set_str(format, NULL, "double");
    for (int words = 1; report->minimax->in_doubles && words < 3; words++)
    {
        if (!chebarb_minimax_format_round(word, format, rest) || fmpq_is_zero(word) ||
            fmpq_equal(word, rest))
            break;
        minimax_put_hex(out, word);
        chebarb_text_append(out, " + ");
        fmpq_sub(rest, rest, word);
    }
    if (!minimax_put_hex(out, rest))
        chebarb_text_take(out, fmpq_get_str(NULL, 10, rest));
    fmpq_clear(rest);
    fmpq_clear(word);
}

static void
json_power(chebarb_text_t out, const chebarb_report_t report, const fmpq_t c, slong k)
{
    (void) report, (void) c;
    chebarb_text_printf(out, "%ld", (long) k);
}

static void
json_decimal(chebarb_text_t out, const chebarb_report_t report, const fmpq_t c, slong k)
{
    (void) report, (void) k;
    chebarb_json_take_string(out, "", chebarb_decimal_fmpq(c));
}

static void
json_hex(chebarb_text_t out, const chebarb_report_t report, const fmpq_t c, slong k)
{
    (void) k;
    chebarb_text_append(out, "\"");
    put_exact(out, report, c);
    chebarb_text_append(out, "\"");
}

static void
json_monomials(chebarb_text_t out, const chebarb_report_t report,
               const chebarb_minimax_piece_struct * piece)
{
    if (!piece->rational)
        return;
    chebarb_json_take_string(out,
                             ", \"monomials\": {\"centre\": ", chebarb_decimal_fmpq(piece->centre));
    chebarb_text_append(out, ", \"powers\": [");
    put_terms(out, report, piece->poly, ", ", json_power);
    chebarb_text_append(out, "], \"coefficients\": [");
    put_terms(out, report, piece->poly, ", ", json_decimal);
    chebarb_text_append(out, "], \"hex\": [");
    put_terms(out, report, piece->poly, ", ", json_hex);
    chebarb_text_append(out, "]}");
}

static void
json_bounds(chebarb_text_t out, const chebarb_report_t report, const mag_t lower, const mag_t bound,
            const mag_t optimum)
{
    char * texts[2];

    chebarb_printed_bounds(texts, texts + 1, lower, bound, report->opt);
    chebarb_json_take_string(out, ", \"bound\": ", texts[1]);
    chebarb_json_take_string(out, ", \"lower\": ", texts[0]);
    chebarb_json_take_string(out, ", \"optimum\": ", short_bound(optimum, ARF_RND_FLOOR));
}

static char *
piece_start(const chebarb_minimax_t poly, slong i)
{
    fmpq_t zero;

    fmpq_init(zero);

    char * res = chebarb_decimal_fmpq(i > 0 ? poly->pieces[i - 1].end : zero);

    fmpq_clear(zero);
    return res;
}

static void
put_name(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_problem_struct * problem = report->problem;
    const slong unknown = report->minimax->unknown;

    chebarb_text_append(out, unknown < problem->num_names ? problem->names[unknown] : "f");
    for (slong k = 0; k < report->minimax->derivative; k++)
        chebarb_text_append(out, "'");
}

void
chebarb_monomials_json(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_minimax_struct * poly = report->minimax;
    chebarb_text_t name;

    chebarb_text_init(name);
    put_name(name, report);
    chebarb_json_take_string(out, "{\"name\": ", chebarb_text_finish(name));
    chebarb_json_string(out, ", \"error\": ", measures[poly->measure]);
    json_bounds(out, report, poly->lower, poly->bound, poly->optimum);
    if (report->total != NULL)
        chebarb_json_take_string(out, ", \"total\": ", short_bound(report->total, ARF_RND_CEIL));
    chebarb_shortfall_json(out, poly->missed, poly->shortfall);
    if (poly->length == 1)
        json_monomials(out, report, poly->pieces);
    chebarb_text_append(out, ", \"pieces\": [");
    for (slong i = 0; i < poly->length; i++)
    {
        const chebarb_minimax_piece_struct * piece = poly->pieces + i;

        chebarb_json_take_string(out, i > 0 ? ", {\"span\": [" : "{\"span\": [",
                                 piece_start(poly, i));
        chebarb_json_take_string(out, ", ", chebarb_decimal_fmpq(piece->end));
        chebarb_text_append(out, "]");
        json_bounds(out, report, piece->lower, piece->bound, piece->optimum);
        json_monomials(out, report, piece);
        chebarb_text_append(out, "}");
    }
    chebarb_text_append(out, "]}");
}

static void
summary_term(chebarb_text_t out, const chebarb_report_t report, const fmpq_t c, slong k)
{
    arf_t near;

    arf_init(near);
    arf_set_fmpq(near, c, WORD(8) * COEFFICIENT_DIGITS, ARF_RND_NEAR);

    char * digits = chebarb_decimal_near(near, COEFFICIENT_DIGITS);
    const int negative = fmpq_sgn(c) < 0;

    chebarb_text_printf(out, "    %5ld  %s%-*s  %s", (long) k, negative ? "" : " ",
                        COEFFICIENT_DIGITS + 6 + negative, digits, negative ? "" : " ");
    put_exact(out, report, c);
    chebarb_text_append(out, "\n");
    flint_free(digits);
    arf_clear(near);
}

/* x, or (x - centre). */
static void
put_variable(chebarb_text_t out, const chebarb_report_t report, const fmpq_t centre)
{
    char * digits = chebarb_decimal_fmpq(centre);
    const int negative = *digits == '-';

    if (fmpq_is_zero(centre))
        chebarb_text_append(out, chebarb_report_variable(report));
    else
        chebarb_text_printf(out, "(%s %c %s)", chebarb_report_variable(report), "-+"[negative],
                            digits + negative);
    flint_free(digits);
}

static void
summary_piece(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_minimax_piece_struct * piece = report->minimax->pieces + i;

    if (!piece->rational)
        return;
    chebarb_text_append(out, "\n    ");
    if (report->minimax->length > 1)
        chebarb_text_printf(out, "piece %ld: ", (long) i + 1);
    chebarb_text_append(out, "power of ");
    put_variable(out, report, piece->centre);
    chebarb_text_append(out, "; its coefficient, roughly and exactly\n");
    put_terms(out, report, piece->poly, "", summary_term);
}

static void
summary_error(chebarb_text_t out, char * digits, const mag_t x)
{
    chebarb_text_take(out, digits);
    if (mag_is_zero(x))
        return;
    chebarb_text_append(out, ", or ");
    minimax_put_power_of_two(out, x);
}

static void
summary_bounds(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_minimax_struct * poly = report->minimax;
    char * texts[2];

    if (mag_is_zero(poly->bound))
    {
        chebarb_text_append(out, "exact\n");
        return;
    }
    chebarb_printed_bounds(texts, texts + 1, poly->lower, poly->bound, report->opt);
    chebarb_text_printf(out, "%s error at most ", measures[poly->measure]);
    summary_error(out, texts[1], poly->bound);
    if (!mag_is_zero(poly->lower))
        chebarb_text_printf(out, " (and at least %s)", texts[0]);
    chebarb_text_append(out, "\n");
    flint_free(texts[0]);
}

static int
is_rational(const chebarb_minimax_t poly)
{
    for (slong i = 0; i < poly->length; i++)
        if (!poly->pieces[i].rational)
            return 0;
    return 1;
}

void
chebarb_monomials_summary(chebarb_text_t out, const chebarb_report_t report)
{
    const chebarb_minimax_struct * poly = report->minimax;
    slong degree = 0;

    for (slong i = 0; i < poly->length; i++)
        degree = FLINT_MAX(degree, fmpq_poly_degree(poly->pieces[i].poly));
    put_name(out, report);
    chebarb_text_append(out, ": ");
    if (poly->length > 1)
        chebarb_text_printf(out, "%ld pieces, ", (long) poly->length);
    if (is_rational(poly))
        chebarb_text_printf(out, "degree %ld, ", (long) degree);
    summary_bounds(out, report);
    if (!mag_is_zero(poly->optimum))
    {
        chebarb_text_append(out, "    no real coefficients for the free powers get below ");
        chebarb_text_take(out, short_bound(poly->optimum, ARF_RND_FLOOR));
        chebarb_text_append(out, "\n");
    }
    if (report->total != NULL)
    {
        chebarb_text_append(out, "    with the rounding in the C function: at most ");
        summary_error(out, short_bound(report->total, ARF_RND_CEIL), report->total);
        chebarb_text_append(out, "\n");
    }
    chebarb_shortfall_summary(out, poly->missed, poly->shortfall);
    for (slong i = 0; i < FLINT_MIN(poly->length, LISTED_PIECES); i++)
        summary_piece(out, report, i);
    if (poly->length > LISTED_PIECES)
        chebarb_text_printf(out, "\n    ... and %ld more, which the JSON lists\n",
                            (long) poly->length - LISTED_PIECES);
}

/* In a table, a jump's own value at a break belongs to one piece only, so the spans are open. */
static void
claim_piece(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_minimax_piece_struct * piece = report->minimax->pieces + i;
    const int is_open = report->minimax->length > 1;
    fmpq_t c;
    mag_t claim;

    fmpq_init(c);
    mag_init(claim);
    chebarb_text_append(out, "candidate ");
    put_name(out, report);
    chebarb_text_append(out, is_open ? " span (" : " span [");
    chebarb_text_take(out, piece_start(report->minimax, i));
    chebarb_text_append(out, ", ");
    chebarb_text_take(out, chebarb_decimal_fmpq(piece->end));
    chebarb_text_append(out, is_open ? ") = 0" : "] = 0");
    for (slong k = 0; k < piece->poly->length; k++)
    {
        fmpq_poly_get_coeff_fmpq(c, piece->poly, k);
        if (fmpq_is_zero(c))
            continue;
        chebarb_text_append(out, " + (");
        chebarb_text_take(out, chebarb_decimal_fmpq(c));
        chebarb_text_append(out, ")*");
        put_variable(out, report, piece->centre);
        chebarb_text_printf(out, "^%ld", (long) k);
    }
    mag_set_d(claim, CLAIM_SLACK);
    mag_mul(claim, claim, piece->bound);
    chebarb_text_append(out, " within ");
    chebarb_text_take(out, short_bound(claim, ARF_RND_CEIL));
    chebarb_text_append(out, "\n");
    fmpq_clear(c);
    mag_clear(claim);
}

int
chebarb_monomials_can_claim(const chebarb_report_t report)
{
    return report->minimax->measure == CHEBARB_MINIMAX_ABSOLUTE && is_rational(report->minimax);
}

void
chebarb_monomials_claims(chebarb_text_t out, const chebarb_report_t report)
{
    chebarb_text_append(out, "\n");
    for (slong i = 0; i < report->minimax->length; i++)
        claim_piece(out, report, i);
}
