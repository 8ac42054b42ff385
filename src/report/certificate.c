/* Nothing here is trusted: checking a certificate proves its claims afresh. The claims only need
   enough room over the bounds for that proof, by whatever method, to succeed. */

#include "arb_chebfun/internal.h"
#include "problem/internal.h"
#include "result/internal.h"
#include "chebarb/report.h"
#include "encoding/internal.h"
#include "report/decimal.h"
#include "report/section.h"

/* A claim is this many times the bound, before it is rounded up to three digits. */
#define SLACK 1.01
/* It stays below the tolerance, if that is this many times the bound. */
#define LEAST_SLACK 1.002
/* With uncertain data, the claim adds so many times the width that they gave the enclosure. */
#define UNCERTAINTY_FACTOR 2
/* Where the polynomial is exact, the claim is 2^-EXACT_BITS of its size. */
#define EXACT_BITS 128

static void
read_bound(mag_t res, const char * decimal)
{
    arb_expr_t number;
    arb_t value;

    arb_expr_init(number);
    arb_init(value);
    mag_inf(res);
    if (chebarb_number_read(number, decimal, chebarb_number_length(decimal)))
    {
        arb_expr_get_arb(value, number, MAG_BITS);
        arb_get_mag(res, value);
    }
    arb_clear(value);
    arb_expr_clear(number);
}

/* Turns a piece's bound into its claim. */
static void
add_slack(mag_t bound, const arb_chebmodel_t piece, const mag_t room, const chebarb_options_t opt)
{
    mag_t t;

    mag_init(t);
    mag_set_d(t, LEAST_SLACK);
    mag_mul(t, t, bound);

    const int meets_tol = opt != NULL && !mag_is_zero(opt->tol) && mag_cmp(t, opt->tol) <= 0;

    if (mag_is_zero(bound))
    {
        arb_chebpoly_norm_l1(bound, piece->poly);
        if (mag_is_zero(bound))
            mag_one(bound);
        mag_mul_2exp_si(bound, bound, -EXACT_BITS);
    }
    mag_set_d(t, SLACK);
    mag_mul(bound, bound, t);
    if (meets_tol)
        mag_min(bound, bound, opt->tol);
    mag_add(bound, bound, room);
    mag_clear(t);
}

static void
write_candidate(chebarb_text_t text, const char * name, const chebarb_function_struct * f,
                const chebarb_printed_piece_struct * piece)
{
    chebarb_text_printf(text, "candidate %s", name);
    for (slong k = 0; k < f->derivative; k++)
        chebarb_text_append(text, "'");
    if (f->fun->num_jumps > 0)
        chebarb_text_printf(text, " span (%s, %s)", piece->start, piece->end);
    else if (f->fun->length > 1)
        chebarb_text_printf(text, " span [%s, %s]", piece->start, piece->end);
    for (slong k = 0; k < piece->length; k++)
    {
        chebarb_text_append(text, k == 0 ? " = chebyshev(" : ", ");
        chebarb_text_append(text, piece->coeffs[k]);
    }
    chebarb_text_append(text, ")");
}

static void
write_function(chebarb_text_t text, const char * name, const chebarb_function_struct * f,
               int is_uncertain, const chebarb_options_t opt)
{
    char digits[CHEBARB_MAG_TEXT_SIZE];
    chebarb_printed_t printed;
    mag_t room, claim;

    mag_init(room);
    mag_init(claim);
    if (is_uncertain)
        arb_chebfun_bound_outside_jumps(room, f->fine);
    mag_mul_ui(room, room, UNCERTAINTY_FACTOR);
    chebarb_printed_init(printed, f, opt);
    chebarb_text_append(text, "\n");
    for (slong i = 0; i < printed->length; i++)
    {
        write_candidate(text, name, f, printed->pieces + i);
        read_bound(claim, printed->pieces[i].bound);
        add_slack(claim, f->fun->pieces + i, room, opt);
        chebarb_mag_format(digits, claim, 1);
        chebarb_text_printf(text, " within %s\n", digits);
    }
    chebarb_printed_clear(printed);
    mag_clear(claim);
    mag_clear(room);
}

char *
chebarb_report_certificate(const chebarb_report_t report)
{
    const chebarb_problem_struct * problem = report->problem;
    const chebarb_result_struct * res = report->result;

    if (problem == NULL || (report->minimax != NULL && !chebarb_monomials_can_claim(report)))
        return NULL;

    const int is_uncertain =
        arb_expr_is_uncertain(problem->f) || arb_expr_is_uncertain(problem->a) ||
        arb_expr_is_uncertain(problem->b) || chebarb_problem_has_uncertain_system(problem);
    chebarb_text_t text;

    chebarb_text_init(text);
    chebarb_text_printf(text,
                        "# Written by chebarb %s. `chebarb check FILE` proves each claim afresh.\n"
                        "certificate version %d\n\n",
                        CHEBARB_VERSION, CHEBARB_CERTIFICATE_VERSION);
    chebarb_text_append(text, problem->text);
    if (report->spectrum != NULL)
    {
        chebarb_spectrum_claims(text, report);
        return chebarb_text_finish(text);
    }
    if (report->minimax != NULL)
        chebarb_monomials_claims(text, report);
    for (const chebarb_function_struct * f = res->functions;
         report->minimax == NULL && f < res->functions + res->length; f++)
        write_function(text, problem->names[f->unknown], f, is_uncertain, report->opt);
    return chebarb_text_finish(text);
}
