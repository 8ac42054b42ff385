/* What the functions get_str and fprintd share. */

#include <string.h>
#include "base/text.h"

#define BOUND_DIGITS 3

void
chebarb_text_ball(chebarb_text_t text, const arb_t x, slong digits)
{
    if (arb_is_int(x) && arf_cmpabs_2exp_si(arb_midref(x), FLINT_MIN(digits, 20) * 3) < 0)
        chebarb_text_printf(text, "%ld", (long) arf_get_si(arb_midref(x), ARF_RND_DOWN));
    else
        chebarb_text_take(text, arb_get_str(x, FLINT_MAX(digits, 1), 0));
}

void
chebarb_text_bound(chebarb_text_t text, const mag_t x)
{
    if (mag_is_special(x))
    {
        chebarb_text_append(text, mag_is_zero(x) ? "+/- 0" : "+/- inf");
        return;
    }

    arb_t ball;

    arb_init(ball);
    arb_add_error_mag(ball, x);

    char * string = arb_get_str(ball, BOUND_DIGITS, 0); /* "[+/- r]", with r rounded up */

    chebarb_text_append_bytes(text, string + 1, (slong) strlen(string) - 2);
    flint_free(string);
    arb_clear(ball);
}

void
chebarb_write_and_free(FILE * file, char * string)
{
    fputs(string, file);
    flint_free(string);
}
