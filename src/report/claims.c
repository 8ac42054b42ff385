/* A certificate's claims about eigenvalues. Nothing here is trusted: checking proves them afresh.
 */

#include "arb_lode/internal.h"
#include "report/decimal.h"
#include "report/section.h"
#include "result/internal.h"

/* A claim's radius is this many times the enclosure's. Other eigenvalues are twice as far. */
#define SLACK 1.5
/* With uncertain data, the second proof's enclosure cannot be made narrower than the first. */
#define UNCERTAIN_SLACK 16
/* The value is rounded to 2^-ROUNDING_BITS of the radius. */
#define ROUNDING_BITS 4
/* An exact eigenvalue is claimed within 2^-EXACT_BITS. */
#define EXACT_BITS 128
/* Enough to print a binary centre or radius as it is. */
#define EXACT_DIGITS 1000

static void
put_part(chebarb_text_t text, const char * before, const arb_t x, const mag_t radius)
{
    mag_t step;

    mag_init(step);
    mag_mul_2exp_si(step, radius, -ROUNDING_BITS);

    char * digits = chebarb_decimal_round(arb_midref(x), step, ARF_RND_NEAR);

    chebarb_text_append(text, *digits == '-' && *before != '\0' ? " - " : before);
    chebarb_text_append(text, digits + (*digits == '-' && *before != '\0'));
    flint_free(digits);
    mag_clear(step);
}

static void
put_claim(chebarb_text_t text, const char * name, const chebarb_eigenvalue_struct * e,
          int is_uncertain)
{
    char digits[CHEBARB_MAG_TEXT_SIZE];
    mag_t radius, slack;

    mag_init(radius);
    mag_init(slack);
    mag_max(radius, arb_radref(acb_realref(e->value)), arb_radref(acb_imagref(e->value)));
    if (mag_is_zero(radius))
        mag_set_ui_2exp_si(radius, 1, -EXACT_BITS);
    chebarb_text_printf(text, "candidate %s", name);
    if (e->index != CHEBARB_NO_INDEX)
        chebarb_text_printf(text, "[%ld]", (long) e->index);
    else if (e->multiplicity != 1)
        chebarb_text_printf(text, " count %ld", (long) e->multiplicity);
    chebarb_text_append(text, " = ");
    put_part(text, "", acb_realref(e->value), radius);
    if (!arf_is_zero(arb_midref(acb_imagref(e->value))))
    {
        put_part(text, " + ", acb_imagref(e->value), radius);
        chebarb_text_append(text, "*i");
    }
    mag_set_d(slack, is_uncertain ? UNCERTAIN_SLACK : SLACK);
    mag_mul(radius, radius, slack);
    chebarb_mag_format(digits, radius, 1);
    chebarb_text_printf(text, " within %s", digits);
    chebarb_text_append(text, "\n");
    mag_clear(radius);
    mag_clear(slack);
}

/* That the disc holds no other eigenvalue. */
static void
put_disc(chebarb_text_t text, const char * name, const chebarb_spectrum_struct * s)
{
    slong count = 0;

    for (slong i = 0; i < s->length; i++)
        count += s->values[i].multiplicity;
    chebarb_text_printf(text, "candidate %s count %ld = ", name, (long) count);
    chebarb_text_take(text, arb_expr_get_str(s->centre->re, EXACT_DIGITS));
    if (!acb_expr_is_real(s->centre))
    {
        chebarb_text_append(text, " + (");
        chebarb_text_take(text, arb_expr_get_str(s->centre->im, EXACT_DIGITS));
        chebarb_text_append(text, ")*i");
    }
    chebarb_text_append(text, " within ");
    chebarb_text_take(text, arb_expr_get_str(s->radius, EXACT_DIGITS));
    chebarb_text_append(text, "\n");
}

void
chebarb_spectrum_claims(chebarb_text_t text, const chebarb_report_t report)
{
    const chebarb_spectrum_struct * s = report->spectrum;

    chebarb_text_append(text, "\n");
    if (!arb_expr_is_zero(s->radius))
        put_disc(text, report->problem->eigenvalue, s);
    for (slong i = 0; i < s->length; i++)
        put_claim(text, report->problem->eigenvalue, s->values + i,
                  arb_lode_is_uncertain(report->problem->ode));
}
