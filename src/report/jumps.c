/* The places where a function's pieces, or its accuracy, do not hold. */

#include "arb_chebfun/internal.h"
#include "report/decimal.h"
#include "report/section.h"

/* The summary names so many places, to so many digits. */
#define PLACES_SHOWN 3
#define PLACE_DIGITS 9

static void
jump_json(chebarb_text_t out, const arb_chebfun_t f, const arb_chebfun_jump_struct * jump,
          slong prec)
{
    char * span[] = {chebarb_decimal_fmpq(jump->lo), chebarb_decimal_fmpq(jump->hi)};
    arb_t lo, hi;

    arb_init(lo);
    arb_init(hi);
    arb_chebfun_point(lo, f, jump->lo, prec);
    arb_chebfun_point(hi, f, jump->hi, prec);
    arb_union(lo, lo, hi, prec);
    chebarb_json_take_pair(out, jump == f->jumps ? "{\"span\": " : ", {\"span\": ", span);
    chebarb_json_enclosure(out, ", \"at\": ", lo);
    if (chebfun_is_point(jump) && arb_is_finite(jump->value))
        chebarb_json_enclosure(out, ", \"value\": ", jump->value);
    chebarb_text_append(out, "}");
    arb_clear(lo);
    arb_clear(hi);
}

static void
function_json(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const chebarb_function_struct * f = report->result->functions + i;

    if (f->fun->num_jumps == 0)
        return;

    const slong prec = chebarb_report_prec(f->fine);

    chebarb_text_append(out, ", \"jumps\": [");
    for (slong k = 0; k < f->fun->num_jumps; k++)
        jump_json(out, f->fun, f->fun->jumps + k, prec);
    chebarb_text_append(out, "]");
}

static void
function_summary(chebarb_text_t out, const chebarb_report_t report, slong i)
{
    const arb_chebfun_struct * f = report->result->functions[i].fun;
    arb_t x;

    if (f->num_jumps == 0)
        return;
    arb_init(x);
    chebarb_text_append(out, "    cut for jumps at ");
    for (slong k = 0; k < FLINT_MIN(f->num_jumps, PLACES_SHOWN); k++)
    {
        arb_chebfun_point(x, f, f->jumps[k].lo, FLINT_BITS);
        if (arb_contains_zero(x))
            arb_zero(x);
        chebarb_text_append(out, k > 0 ? ", " : "");
        chebarb_text_take(out, chebarb_decimal_near(arb_midref(x), PLACE_DIGITS));
    }
    if (f->num_jumps > PLACES_SHOWN)
        chebarb_text_printf(out, " and %ld more", (long) (f->num_jumps - PLACES_SHOWN));
    chebarb_text_append(out, "; bounds hold between them\n");
    arb_clear(x);
}

const chebarb_section chebarb_jumps_section = {.function_json = function_json,
                                               .function_summary = function_summary};
